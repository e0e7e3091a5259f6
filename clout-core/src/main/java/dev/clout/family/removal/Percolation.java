package dev.clout.family.removal;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.PlayerKind;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.structure.CompressedRows;
import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The removal games as one model. Each edge is live with its probability. Each site has two numbers, a and b, and a
 * component of the live graph counts (Σ a)(Σ b). In disruption, a is a node's weight and b half of it, and a node's pair
 * with itself is left out. In outbreak, a is 1 and b the weight, and the sum is divided by n. Dismantling
 * has the numbers of disruption, but counts only the largest Σ a.
 *
 * <p>The sites are the nodes. Where edges play, each is one more site, between its ends, that counts nothing. So a
 * player is always a site, and removing an edge needs no code of its own.
 */
final class Percolation implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Where every chance is below this, it is quicker to skip the dead edges than to toss a coin for each. */
    private static final double RARELY_LIVE = 0.2;

    enum Kind {
        DISRUPTION,
        OUTBREAK,
        DISMANTLING
    }

    final Kind game;
    final int sites;
    final int players;

    /** The site of player 0. */
    final int firstPlayer;

    final double[] a;
    final double[] b;

    /** What the sums are divided by. */
    final double divisor;

    private final int[] sources;
    private final int[] targets;
    private final double[] chances;

    Percolation(Graph graph, Kind game, OptionalDouble probability, PlayerKind kind, NodeWeights weights) {
        EdgeList edges = EdgeList.of(graph);
        int n = graph.nodeCount();
        this.game = game;
        boolean isOutbreak = game == Kind.OUTBREAK;
        firstPlayer = kind == PlayerKind.EDGES ? n : 0;
        players = kind == PlayerKind.EDGES ? edges.count() : n;
        sites = firstPlayer + players;
        divisor = isOutbreak ? Math.max(1, n) : 1;
        a = new double[sites];
        b = new double[sites];
        for (int node = 0; node < n; node++) {
            a[node] = isOutbreak ? 1 : weights.of(node);
            b[node] = isOutbreak ? weights.of(node) : weights.of(node) / 2;
        }
        sources = IntStream.range(0, edges.count()).map(edges::source).toArray();
        targets = IntStream.range(0, edges.count()).map(edges::target).toArray();
        chances = IntStream.range(0, edges.count())
                .mapToDouble(edge -> probability.orElse(edges.weight(edge)))
                .toArray();
    }

    Counter newCounter() {
        return game == Kind.DISMANTLING ? new PieceCounter(this) : new PairCounter(this);
    }

    int edgeCount() {
        return chances.length;
    }

    double chance(int edge) {
        return chances[edge];
    }

    /** Whether either end of an edge, or its own site, passes a test. */
    boolean touches(int edge, IntPredicate site) {
        return site.test(sources[edge])
                || site.test(targets[edge])
                || (firstPlayer > 0 && site.test(firstPlayer + edge));
    }

    /** What a site with these numbers counts by itself. */
    double own(double a, double b) {
        return game == Kind.OUTBREAK ? a * b : 0;
    }

    /** The edges that may be live or not. */
    int uncertainEdges() {
        return (int) Arrays.stream(chances)
                .filter(chance -> chance > 0 && chance < 1)
                .count();
    }

    /** The sites and arcs of a live graph, on average. */
    double steps() {
        return sites + arcsPerEdge() * Arrays.stream(chances).sum();
    }

    private int arcsPerEdge() {
        return firstPlayer == 0 ? 2 : 4;
    }

    /** One thread's scratch space for live graphs, each of which replaces the last. */
    final class Builder {
        private final int[] live = new int[chances.length + 1];
        private final CompressedRows rows =
                new CompressedRows(new int[sites + 1], new int[Math.multiplyExact(arcsPerEdge(), chances.length)]);

        private final double likeliest = Arrays.stream(chances).max().orElse(0);

        CompressedRows draw(SplittableRandom random) {
            if (likeliest > 0 && likeliest < RARELY_LIVE) {
                return drawBySkipping(random);
            }
            int count = 0;
            for (int edge = 0; edge < chances.length; edge++) {
                live[count] = edge;
                count += (int) (Double.doubleToRawLongBits(random.nextDouble() - chances[edge]) >>> 63);
            }
            return build(count);
        }

        /** Jumps from one edge to the next that would be live at the highest chance, and keeps it with its share of that. */
        private CompressedRows drawBySkipping(SplittableRandom random) {
            double meanGap = -1 / StrictMath.log1p(-likeliest);
            int count = 0;
            for (long edge = 0; ; edge++) {
                edge += (long) Math.min(chances.length, meanGap * random.nextExponential());
                if (edge >= chances.length) {
                    return build(count);
                }
                double chance = chances[(int) edge];
                if (chance == likeliest || likeliest * random.nextDouble() < chance) {
                    live[count++] = (int) edge;
                }
            }
        }

        CompressedRows keep(IntPredicate isLive) {
            int count = 0;
            for (int edge = 0; edge < chances.length; edge++) {
                live[count] = edge;
                count += isLive.test(edge) ? 1 : 0;
            }
            return build(count);
        }

        /** Each row is filled from its end, so that its start is in place afterwards. */
        private CompressedRows build(int count) {
            int[] start = rows.start;
            Arrays.fill(start, 0);
            for (int i = 0; i < count; i++) {
                start[sources[live[i]]]++;
                start[targets[live[i]]]++;
                if (firstPlayer > 0) {
                    start[firstPlayer + live[i]] = 2;
                }
            }
            for (int site = 0; site < sites; site++) {
                start[site + 1] += start[site];
            }
            for (int i = 0; i < count; i++) {
                int edge = live[i];
                if (firstPlayer > 0) {
                    link(sources[edge], firstPlayer + edge);
                    link(targets[edge], firstPlayer + edge);
                } else {
                    link(sources[edge], targets[edge]);
                }
            }
            return rows;
        }

        private void link(int u, int v) {
            rows.target[--rows.start[u]] = v;
            rows.target[--rows.start[v]] = u;
        }
    }
}
