package dev.clout.family.neighbourhood;

import dev.clout.family.marginal.Owen;
import dev.clout.game.OwenValue;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.Arrays;

/**
 * The Owen value of a {@link NeighbourhoodGame} whose g is 1: each item's prize goes to whoever completes its quorum.
 * That takes O(n + m) for a fixed quorum. Other games, and quorums in the hundreds that many teams share, are enumerated
 * or sampled.
 */
record NeighbourhoodOwen(QuorumItems items, Adjacency in, Teams teams) implements Job<Tally> {
    private static final int ITEMS_PER_BLOCK = 1 << 10;

    /** If the tables of the large quorums would take more than this, the game is enumerated or sampled instead. */
    static final WorkLimit QUORUM_TABLES = WorkLimit.ofSteps(3e10);

    /** Quorums up to this cost about as much as reading the graph. */
    private static final int SMALL_QUORUM = 4;

    static OwenValue of(NeighbourhoodGame game, Graph graph, Teams teams, Options options) {
        QuorumItems items = new QuorumItems(game, graph);
        NeighbourhoodOwen job = new NeighbourhoodOwen(items, graph.in(), teams);
        if (!game.factor().equals(SizeFactor.one()) || job.stepsOfLargeQuorums() > options.steps(QUORUM_TABLES)) {
            return Owen.of(graph.names(), teams, items, options);
        }
        Tally prizes = options.run("sharing among teams", job);
        double[] scores = new double[graph.nodeCount()];
        Arrays.setAll(scores, node -> Payoffs.net(prizes.get(node), items.fees[node]));
        return OwenValue.exact(graph.names(), teams, scores);
    }

    private double stepsOfLargeQuorums() {
        Quorum quorum = new Quorum(in, teams);
        double steps = 0;
        for (int v = 0; v < in.nodeCount(); v++) {
            if (items.quorums[v] > SMALL_QUORUM && open(quorum, v)) {
                steps += quorum.steps();
            }
        }
        return steps;
    }

    private boolean open(Quorum quorum, int v) {
        return items.prizes[v] != 0 && quorum.open(v, items.quorums[v], items.winsItself[v]);
    }

    @Override
    public int blocks() {
        return (in.nodeCount() + ITEMS_PER_BLOCK - 1) / ITEMS_PER_BLOCK;
    }

    @Override
    public Worker<Tally> newWorker() {
        Quorum quorum = new Quorum(in, teams);
        Tally tally = new Tally(in.nodeCount());
        return new Worker<>() {
            @Override
            public void run(int block) {
                int end = (int) Math.min(in.nodeCount(), (block + 1L) * ITEMS_PER_BLOCK);
                for (int v = block * ITEMS_PER_BLOCK; v < end; v++) {
                    if (open(quorum, v)) {
                        quorum.share(items.prizes[v], tally);
                    }
                }
            }

            @Override
            public Tally result() {
                return tally;
            }
        };
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }
}
