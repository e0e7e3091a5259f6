package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import java.util.SplittableRandom;

/**
 * The independent cascade and the linear threshold model, simulated forwards in their live-edge form (Kempe, Kleinberg
 * and Tardos 2003). Whether an arc is live is a hash of the run's seed, so a run keeps no state for the nodes that it
 * fails to activate.
 *
 * <p>That hash is a random 31-bit number, called a luck here. In a cascade each arc has its own, and is live if that is
 * below its probability. Under linear threshold the arcs into a node share one, and each is live if it falls in that
 * arc's own interval. Probabilities are rounded to 2^−31.
 */
final class LiveArcs implements Cascade.Model {
    private static final long serialVersionUID = 1L;
    private static final double CERTAIN = 0x1p31;

    /** A row is read in runs of at most so many arcs. */
    private static final int RUN = 1024;

    private final Adjacency out;

    /** By out-arc, the highest luck with which it is live; −1 if it never is. */
    private final int[] highest;

    /** By out-arc, the lowest such luck; empty for a cascade. */
    private final int[] lowest;

    LiveArcs(Adjacency out, ArcChances chances, boolean isThreshold) {
        this.out = out;
        highest = new int[out.arcCount()];
        lowest = new int[isThreshold ? out.arcCount() : 0];
        int[] seen = new int[out.nodeCount()];
        double[] sums = new double[isThreshold ? out.nodeCount() : 0];
        for (int arc = 0; arc < highest.length; arc++) {
            int v = out.neighbour(arc);
            // Rows are sorted, so the arcs into v come up in the order of its in-row.
            double chance = chances.of(v, chances.in.start(v) + seen[v]++);
            if (isThreshold) {
                lowest[arc] = (int) Math.min(Integer.MAX_VALUE, Math.round(sums[v] * CERTAIN));
                sums[v] += chance;
                chance = Math.min(1, sums[v]);
            }
            highest[arc] = (int) (Math.round(chance * CERTAIN) - 1);
        }
    }

    /** The 31 bits at one place of a run's random stream: the SplitMix generator, which can jump to any place. */
    private static int luck(long world, int place) {
        long bits = world + place * 0x9e3779b97f4a7c15L;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return (int) (bits >>> 33);
    }

    @Override
    public Cascade newCascade(NodeWeights weights) {
        return new Run(weights);
    }

    private final class Run extends Cascade {
        private final int[] live = new int[2 * RUN];
        private long world;

        Run(NodeWeights weights) {
            super(LiveArcs.this.out, weights);
        }

        @Override
        void newWorld(SplittableRandom random) {
            world = random.nextLong();
        }

        @Override
        void spreadFrom(int[] nodes, int from, int to, SplittableRandom random) {
            int count = 0;
            for (int i = from; i < to; i++) {
                for (int arc = out.start(nodes[i]), end = out.end(nodes[i]); arc < end; ) {
                    int stop = arc + Math.min(RUN, end - arc);
                    count = lowest.length == 0 ? listByArc(arc, stop, count) : listByHead(arc, stop, count);
                    arc = stop;
                    if (count >= RUN) {
                        activateHeads(count);
                        count = 0;
                    }
                }
            }
            activateHeads(count);
        }

        /**
         * Appends the live arcs after the {@code count} listed, without a branch: it writes each, and advances if it is
         * live.
         */
        private int listByArc(int from, int to, int count) {
            for (int arc = from; arc < to; arc++) {
                live[count] = arc;
                count += ~(highest[arc] - luck(world, arc)) >>> 31;
            }
            return count;
        }

        private int listByHead(int from, int to, int count) {
            for (int arc = from; arc < to; arc++) {
                int luck = luck(world, out.neighbour(arc));
                live[count] = arc;
                count += ~((highest[arc] - luck) | (luck - lowest[arc])) >>> 31;
            }
            return count;
        }

        private void activateHeads(int count) {
            // Looking all the heads up first lets the cache misses overlap.
            for (int i = 0; i < count; i++) {
                live[i] = out.neighbour(live[i]);
            }
            for (int i = 0; i < count; i++) {
                activate(live[i]);
            }
        }
    }
}
