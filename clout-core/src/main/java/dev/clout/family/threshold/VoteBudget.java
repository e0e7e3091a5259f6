package dev.clout.family.threshold;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.io.Serializable;

/**
 * The work allowed for one node's vote.
 *
 * @param diagramNodes the size that any vote's diagram may have
 * @param nodesForEachPlayer how much larger it may be for each of its players
 * @param samples the orders of its neighbours that are drawn if the diagram is larger still
 * @param forced whether to draw them without trying for an exact answer
 * @param seed fixes the draws
 */
record VoteBudget(double diagramNodes, double nodesForEachPlayer, long samples, boolean forced, long seed)
        implements Serializable {
    private static final int DEFAULT_SAMPLES = 10_000;

    /** The work on diagrams that is shared equally among the votes, so that a small graph can afford larger ones. */
    static final WorkLimit ALL_DIAGRAMS = WorkLimit.ofSteps(1L << 34);

    /** However large the graph, a vote's diagram may take this much work before the vote is sampled. */
    static final WorkLimit LEAST_FOR_A_DIAGRAM = WorkLimit.ofSteps(1 << 20);

    /** However small the graph, a vote's share is no more than this. */
    static final WorkLimit MOST_FOR_A_DIAGRAM = WorkLimit.ofSteps(1 << 23);

    /** A vote gets this much more for each of its players, so that a hub with round weights is still exact. */
    static final WorkLimit EXTRA_FOR_A_PLAYER = WorkLimit.ofSteps(1 << 12);

    /** The steps that a diagram's node is taken to cost, unless it needs a cell for more group sizes than this. */
    private static final int COST_OF_NODE = 128;

    static VoteBudget of(int n, Options options) {
        double share = Math.min(options.steps(MOST_FOR_A_DIAGRAM), options.steps(ALL_DIAGRAMS) / Math.max(n, 1));
        return new VoteBudget(
                Math.floor(Math.max(options.steps(LEAST_FOR_A_DIAGRAM), share) / COST_OF_NODE),
                options.steps(EXTRA_FOR_A_PLAYER) / COST_OF_NODE,
                options.samples().orElse(DEFAULT_SAMPLES),
                options.samples().isPresent(),
                Streams.derive(options.seed(), "weighted-threshold"));
    }

    /** The number of nodes beyond which a vote's diagram is given up. */
    int diagramLimit(Vote vote) {
        double nodes = diagramNodes + nodesForEachPlayer * vote.players();
        return (int) (nodes * COST_OF_NODE / Math.max(COST_OF_NODE, vote.sureSize()));
    }
}
