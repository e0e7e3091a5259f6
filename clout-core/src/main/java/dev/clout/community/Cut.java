package dev.clout.community;

import dev.clout.graph.Adjacency;
import dev.clout.modularity.ModularityGains;
import dev.clout.modularity.Quality;
import dev.clout.reduction.Trials;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a graph by removing the first nodes of a ranking, and searches for the best number to remove. */
final class Cut implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int REMOVED = -1;
    private static final int QUEUED = -2;

    /** The work in one round of trials. If every number of removals fits in it, all are tried, and otherwise a grid. */
    static final WorkLimit ROUND_OF_TRIALS = WorkLimit.ofSteps(1 << 26);

    private static final int LEAST_TRIALS = 12;

    /** The search ends once the grid's spacing is at most the best number of removals divided by this. */
    private static final int RESOLUTION = 50;

    private static final int MOST_PASSES = 4;

    private final Adjacency rows;
    private final int[] order;

    Cut(Adjacency rows, int[] order) {
        this.rows = rows;
        this.order = order;
    }

    /** The number of removals of best modularity. Each round tries a grid, and the next looks around its best. */
    int best(Options options) {
        int n = order.length;
        int trials = (int) Math.max(LEAST_TRIALS, options.steps(ROUND_OF_TRIALS) / (1.0 + n + rows.arcCount()));
        int[] counts = trials >= n ? IntStream.range(0, Math.max(n, 1)).toArray() : firstGrid(n, trials);
        while (true) {
            int[] tried = counts;
            List<Double> modularities = Trials.run(
                    "trying cuts",
                    tried.length,
                    i -> Quality.of(rows, labels(tried[i])).modularity(),
                    options);
            int best = modularities.indexOf(Collections.max(modularities));
            int low = tried[Math.max(best - 1, 0)];
            int high = tried[Math.min(best + 1, tried.length - 1)];
            if (Math.max(tried[best] - low, high - tried[best]) <= Math.max(1, tried[best] / RESOLUTION)) {
                return tried[best];
            }
            counts = IntStream.concat(evenGrid(low, high, trials), IntStream.of(tried[best]))
                    .sorted()
                    .distinct()
                    .toArray();
        }
    }

    /** Evenly spaced numbers, and also the small powers of two, in case a handful of nodes hold the graph together. */
    private static int[] firstGrid(int n, int trials) {
        IntStream growing = IntStream.iterate(1, count -> count < n / trials, count -> 2 * count);
        return IntStream.concat(evenGrid(0, n - 1, trials), growing)
                .sorted()
                .distinct()
                .toArray();
    }

    private static IntStream evenGrid(int low, int high, int steps) {
        return IntStream.rangeClosed(0, steps).map(step -> low + (int) ((long) (high - low) * step / steps));
    }

    /** The components left after {@code removed} removals, each with the removed nodes that join it. */
    int[] labels(int removed) {
        int[] kept = new int[order.length];
        for (int place = 0; place < removed; place++) {
            kept[order[place]] = REMOVED;
        }
        return new Rejoining(connectedParts(rows, kept)).of(removed);
    }

    /** Numbers the connected parts of each label, in the order of their first nodes. Removed nodes stay so. */
    static int[] connectedParts(Adjacency rows, int[] labels) {
        int[] parts = new int[labels.length];
        Arrays.fill(parts, REMOVED);
        int[] queue = new int[labels.length];
        int count = 0;
        for (int first = 0; first < labels.length; first++) {
            if (labels[first] == REMOVED || parts[first] != REMOVED) {
                continue;
            }
            parts[first] = count;
            queue[0] = first;
            for (int head = 0, tail = 1; head < tail; head++) {
                for (int arc = rows.start(queue[head]); arc < rows.end(queue[head]); arc++) {
                    int next = rows.neighbour(arc);
                    if (parts[next] == REMOVED && labels[next] == labels[first]) {
                        parts[next] = count;
                        queue[tail++] = next;
                    }
                }
            }
            count++;
        }
        return parts;
    }

    /** Returns removed nodes, the last first, each to the neighbouring community where modularity gains most. */
    private final class Rejoining {
        private final int[] labels;
        private final ModularityGains gains = new ModularityGains(order.length, rows.arcCount());
        private final int[] queue = new int[order.length];
        private int tail;
        private int communities;

        Rejoining(int[] labels) {
            this.labels = labels;
            for (int node = 0; node < labels.length; node++) {
                if (labels[node] != REMOVED) {
                    gains.grow(labels[node], rows.degree(node));
                    communities = Math.max(communities, labels[node] + 1);
                }
            }
        }

        int[] of(int removed) {
            for (int place = removed - 1; place >= 0; place--) {
                if (hasSettledNeighbour(order[place])) {
                    enqueue(order[place]);
                }
            }
            settleQueue();
            // A component that was removed whole starts a community of its own.
            for (int place = removed - 1; place >= 0; place--) {
                if (labels[order[place]] == REMOVED) {
                    enqueue(order[place]);
                    settleQueue();
                }
            }
            for (int pass = 0, moves = 1; pass < MOST_PASSES && moves > 0; pass++) {
                moves = reconsider(removed);
            }
            return labels;
        }

        /** Lets each removed node choose again, now that all its neighbours have a community. Counts those that move. */
        private int reconsider(int removed) {
            int moves = 0;
            for (int place = removed - 1; place >= 0; place--) {
                int node = order[place];
                int home = labels[node];
                for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                    gains.link(labels[rows.neighbour(arc)], 1);
                }
                gains.grow(home, -rows.degree(node));
                labels[node] = gains.best(rows.degree(node), home);
                gains.grow(labels[node], rows.degree(node));
                moves += labels[node] == home ? 0 : 1;
            }
            return moves;
        }

        private boolean hasSettledNeighbour(int node) {
            for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                if (labels[rows.neighbour(arc)] >= 0) {
                    return true;
                }
            }
            return false;
        }

        private void enqueue(int node) {
            labels[node] = QUEUED;
            queue[tail++] = node;
        }

        private void settleQueue() {
            for (int head = 0; head < tail; head++) {
                int node = queue[head];
                for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                    int label = labels[rows.neighbour(arc)];
                    if (label >= 0) {
                        gains.link(label, 1);
                    } else if (label == REMOVED) {
                        enqueue(rows.neighbour(arc));
                    }
                }
                int best = gains.best(rows.degree(node), ModularityGains.NONE);
                labels[node] = best == ModularityGains.NONE ? communities++ : best;
                gains.grow(labels[node], rows.degree(node));
            }
            tail = 0;
        }
    }
}
