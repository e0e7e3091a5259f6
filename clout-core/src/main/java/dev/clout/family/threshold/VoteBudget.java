package dev.clout.family.threshold;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import java.io.Serializable;

/**
 * The work allowed for one node's vote.
 *
 * @param diagramNodes the size that any vote's diagram may have
 * @param samples the orders of its neighbours that are then drawn
 * @param forced whether to draw them without trying for an exact answer
 * @param seed fixes the draws
 */
record VoteBudget(int diagramNodes, long samples, boolean forced, long seed) implements Serializable {
    private static final int DEFAULT_SAMPLES = 10_000;
    private static final int NODES_IN_ALL = 1 << 27;
    private static final int LEAST_NODES = 1 << 13;
    private static final int MOST_NODES = 1 << 16;
    private static final int NODES_A_PLAYER = 32;
    private static final int CELLS_A_NODE = 128;

    /** A small graph can afford larger diagrams. */
    static VoteBudget of(int n, Options options) {
        return new VoteBudget(
                Math.max(LEAST_NODES, Math.min(MOST_NODES, NODES_IN_ALL / Math.max(n, 1))),
                options.samples().orElse(DEFAULT_SAMPLES),
                options.samples().isPresent(),
                Streams.derive(options.seed(), "weighted-threshold"));
    }

    /** The size at which a vote's diagram is given up: more for a hub, and less where a node costs many group sizes. */
    int diagramLimit(Vote vote) {
        long nodes = diagramNodes + (long) NODES_A_PLAYER * vote.players();
        return (int) Math.min(Integer.MAX_VALUE, nodes * CELLS_A_NODE / Math.max(CELLS_A_NODE, vote.sureSize()));
    }
}
