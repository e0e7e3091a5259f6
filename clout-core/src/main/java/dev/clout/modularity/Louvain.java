package dev.clout.modularity;

import dev.clout.graph.Adjacency;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The Louvain method (Blondel et al. 2008): nodes move to the communities where modularity gains most, and groups of them
 * become the nodes of the next level. An instance is the graph of one level.
 *
 * <p>{@link #roughly} contracts whole communities, once. {@link #improve} is a greedy form of the Leiden method (Traag,
 * Waltman and van Eck 2019): it contracts tight clusters within the communities, so that those can still move, and repeats.
 */
public final class Louvain {
    /** {@link #roughly} samples the arcs if one pass over them all would take more than this. */
    static final WorkLimit ROUGH_PASS = WorkLimit.ofSteps(2e7);

    /** On each level, {@link #roughly} visits at most this many times as many nodes as there are. */
    private static final int ROUGH_PASSES = 4;

    /** {@link #roughly} stops at a level that merges no more than this share of the nodes. */
    private static final double LEAST_SHRINKAGE = 0.02;

    /** {@link #improve} stops after a round that adds no more than this to the modularity. */
    private static final double LEAST_GAIN = 1e-4;

    private final int n;
    private final long arcs;
    private final int[] starts;
    private final int[] neighbours;

    /** By arc, how many of the graph's edges it stands for. */
    private final int[] edges;

    private final int[] degrees;

    private Louvain(long arcs, int[] starts, int[] neighbours, int[] edges, int[] degrees) {
        this.n = degrees.length;
        this.arcs = arcs;
        this.starts = starts;
        this.neighbours = neighbours;
        this.edges = edges;
        this.degrees = degrees;
    }

    /** The first level. With a stride over 1 it keeps only every such arc of a row, but one at least. */
    private static Louvain of(Adjacency rows, int stride) {
        int[] starts = new int[rows.nodeCount() + 1];
        int[] neighbours = new int[rows.arcCount() / stride + rows.nodeCount()];
        int[] degrees = new int[rows.nodeCount()];
        int arcs = 0;
        for (int node = 0; node < degrees.length; node++) {
            int skipped = node % Math.max(1, Math.min(stride, rows.degree(node)));
            for (int arc = rows.start(node) + skipped; arc < rows.end(node); arc += stride) {
                neighbours[arcs++] = rows.neighbour(arc);
            }
            starts[node + 1] = arcs;
            degrees[node] = arcs - starts[node];
        }
        int[] ones = new int[arcs];
        Arrays.fill(ones, 1);
        return new Louvain(arcs, starts, neighbours, ones, degrees);
    }

    /** Each node's community in an undirected graph, numbered from 0, from a few passes over the arcs of each level. */
    public static int[] roughly(Adjacency rows) {
        return roughly(rows, 1 + (int) (rows.arcCount() / ROUGH_PASS.usualSteps()));
    }

    /** The same from one arc in every {@code stride}. */
    static int[] roughly(Adjacency rows, int stride) {
        Louvain level = of(rows, stride);
        int[] communityOf = IntStream.range(0, level.n).toArray();
        while (true) {
            int[] order = IntStream.range(0, level.n).toArray();
            int[] labels = order.clone();
            // A sample may keep an edge in one direction only. Moves could then go on for ever, without this limit.
            level.move(labels, order, (long) ROUGH_PASSES * level.n);
            int count = level.renumber(labels);
            Arrays.setAll(communityOf, node -> labels[communityOf[node]]);
            if (count >= (1 - LEAST_SHRINKAGE) * level.n) {
                return communityOf;
            }
            level = level.contract(labels, count);
        }
    }

    /** Labels of at least the modularity of {@code start}, which is left unchanged. */
    public static int[] improve(Adjacency rows, int[] start, SplittableRandom random) {
        Louvain ground = of(rows, 1);
        int[] labels = start.clone();
        double before;
        double after = Quality.of(rows, labels).modularity();
        do {
            before = after;
            ground.climb(labels, random);
            after = Quality.of(rows, labels).modularity();
        } while (after - before > LEAST_GAIN);
        return labels;
    }

    /** One round of the Leiden method, on this level and then on all coarser ones. */
    private void climb(int[] labels, SplittableRandom random) {
        int[] order = shuffled(random);
        move(labels, order, Long.MAX_VALUE);
        int[] clusters = clusters(labels, order);
        int count = renumber(clusters);
        if (count == n) {
            return;
        }
        renumber(labels);
        int[] clusterLabels = new int[count];
        for (int node = 0; node < n; node++) {
            clusterLabels[clusters[node]] = labels[node];
        }
        contract(clusters, count).climb(clusterLabels, random);
        Arrays.setAll(labels, node -> clusterLabels[clusters[node]]);
    }

    private int[] shuffled(SplittableRandom random) {
        int[] order = new int[n];
        for (int node = 0; node < n; node++) {
            int place = random.nextInt(node + 1);
            order[node] = order[place];
            order[place] = node;
        }
        return order;
    }

    /** Moves nodes, to a neighbour's community or a new one, until none gains or the visits run out. After its first visit, a node is queued again only when a neighbour moves. */
    private void move(int[] labels, int[] order, long mostVisits) {
        ModularityGains gains = new ModularityGains(n, arcs);
        int[] sizes = new int[n];
        IntArrayFIFOQueue waiting = new IntArrayFIFOQueue(n + 1);
        for (int node : order) {
            gains.grow(labels[node], degrees[node]);
            sizes[labels[node]]++;
            waiting.enqueue(node);
        }
        IntArrayFIFOQueue vacant = new IntArrayFIFOQueue();
        IntStream.range(0, n).filter(label -> sizes[label] == 0).forEach(vacant::enqueue);
        boolean[] resting = new boolean[n];
        for (long visits = 0; visits < mostVisits && !waiting.isEmpty(); visits++) {
            int node = waiting.dequeueInt();
            int home = labels[node];
            resting[node] = true;
            gains.grow(home, -degrees[node]);
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                gains.link(labels[neighbours[arc]], edges[arc]);
            }
            if (--sizes[home] > 0) {
                gains.link(vacant.firstInt(), 0);
            }
            int best = gains.best(degrees[node], home);
            gains.grow(best, degrees[node]);
            labels[node] = best;
            if (sizes[best]++ == 0 && best != home) {
                vacant.dequeueInt();
            }
            if (sizes[home] == 0) {
                vacant.enqueue(home);
            }
            for (int arc = starts[node]; best != home && arc < starts[node + 1]; arc++) {
                if (resting[neighbours[arc]] && labels[neighbours[arc]] != best) {
                    resting[neighbours[arc]] = false;
                    waiting.enqueue(neighbours[arc]);
                }
            }
        }
    }

    /** Each node that is still alone joins the best cluster of its own community, if that gains. */
    private int[] clusters(int[] labels, int[] order) {
        ModularityGains gains = new ModularityGains(n, arcs);
        int[] clusters = IntStream.range(0, n).toArray();
        boolean[] joined = new boolean[n];
        for (int node = 0; node < n; node++) {
            gains.grow(node, degrees[node]);
        }
        for (int node : order) {
            if (joined[node]) {
                continue;
            }
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                if (labels[neighbours[arc]] == labels[node]) {
                    gains.link(clusters[neighbours[arc]], edges[arc]);
                }
            }
            gains.grow(node, -degrees[node]);
            clusters[node] = gains.best(degrees[node], node);
            gains.grow(clusters[node], degrees[node]);
            joined[clusters[node]] = true;
        }
        return clusters;
    }

    /** Makes the labels 0, 1, …, and returns their number. */
    private int renumber(int[] labels) {
        int[] numberPlusOne = new int[n];
        int count = 0;
        for (int node = 0; node < n; node++) {
            if (numberPlusOne[labels[node]] == 0) {
                numberPlusOne[labels[node]] = ++count;
            }
            labels[node] = numberPlusOne[labels[node]] - 1;
        }
        return count;
    }

    /** The graph of the clusters. An edge inside a cluster gets no arc, but still counts in its degree. */
    private Louvain contract(int[] clusters, int count) {
        int[] firstMember = new int[count];
        Arrays.fill(firstMember, -1);
        int[] nextMember = new int[n];
        for (int node = 0; node < n; node++) {
            nextMember[node] = firstMember[clusters[node]];
            firstMember[clusters[node]] = node;
        }
        Louvain next = new Louvain(arcs, new int[count + 1], new int[starts[n]], new int[starts[n]], new int[count]);
        int[] arcTo = new int[count];
        Arrays.fill(arcTo, -1);
        int filled = 0;
        for (int cluster = 0; cluster < count; cluster++) {
            for (int node = firstMember[cluster]; node >= 0; node = nextMember[node]) {
                next.degrees[cluster] += degrees[node];
                for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                    int other = clusters[neighbours[arc]];
                    if (other == cluster) {
                        continue;
                    }
                    if (arcTo[other] < next.starts[cluster]) {
                        arcTo[other] = filled;
                        next.neighbours[filled++] = other;
                    }
                    next.edges[arcTo[other]] += edges[arc];
                }
            }
            next.starts[cluster + 1] = filled;
        }
        return next.trimmed();
    }

    private Louvain trimmed() {
        return new Louvain(
                arcs, starts, Arrays.copyOf(neighbours, starts[n]), Arrays.copyOf(edges, starts[n]), degrees);
    }
}
