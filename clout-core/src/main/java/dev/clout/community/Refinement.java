package dev.clout.community;

import dev.clout.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One level of a greedy form of the Leiden method (Traag, Waltman and van Eck 2019): nodes move between communities,
 * each community is cut into tight clusters, and the clusters become the nodes of the next level.
 */
final class Refinement {
    private static final double LEAST_GAIN = 1e-4;

    private final int n;
    private final long arcs;
    private final int[] starts;
    private final int[] neighbours;
    private final int[] edges;
    private final int[] degrees;

    private Refinement(long arcs, int[] starts, int[] neighbours, int[] edges, int[] degrees) {
        this.n = degrees.length;
        this.arcs = arcs;
        this.starts = starts;
        this.neighbours = neighbours;
        this.edges = edges;
        this.degrees = degrees;
    }

    /** Labels of at least the modularity of {@code start}, which is left unchanged. */
    static int[] improve(Adjacency rows, int[] start, SplittableRandom random) {
        int n = start.length;
        int[] ones = new int[rows.arcCount()];
        Arrays.fill(ones, 1);
        Refinement ground = new Refinement(
                rows.arcCount(),
                IntStream.rangeClosed(0, n)
                        .map(node -> node == n ? rows.arcCount() : rows.start(node))
                        .toArray(),
                IntStream.range(0, rows.arcCount()).map(rows::neighbour).toArray(),
                ones,
                IntStream.range(0, n).map(rows::degree).toArray());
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

    private void climb(int[] labels, SplittableRandom random) {
        int[] order = shuffled(random);
        move(labels, order);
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

    /** Moves nodes, to a neighbour's community or a new one, until none gains. A move wakes only its neighbours. */
    private void move(int[] labels, int[] order) {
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
        while (!waiting.isEmpty()) {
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

    /** The graph of the clusters. Edges inside one live on in its degree. */
    private Refinement contract(int[] clusters, int count) {
        int[] firstMember = new int[count];
        Arrays.fill(firstMember, -1);
        int[] nextMember = new int[n];
        for (int node = 0; node < n; node++) {
            nextMember[node] = firstMember[clusters[node]];
            firstMember[clusters[node]] = node;
        }
        Refinement next =
                new Refinement(arcs, new int[count + 1], new int[starts[n]], new int[starts[n]], new int[count]);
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

    private Refinement trimmed() {
        return new Refinement(
                arcs, starts, Arrays.copyOf(neighbours, starts[n]), Arrays.copyOf(edges, starts[n]), degrees);
    }
}
