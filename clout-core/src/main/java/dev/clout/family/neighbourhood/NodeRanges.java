package dev.clout.family.neighbourhood;

import dev.clout.run.Options;
import dev.clout.search.Workers;

/** Shares a pass over the nodes among this machine's threads. A small graph stays on the caller's. */
final class NodeRanges {
    private static final int NODES_PER_RANGE = 1 << 14;

    /** Visits the nodes from {@code from} up to {@code to}. Nothing that it computes may depend on another range. */
    @FunctionalInterface
    interface Pass {
        void over(int from, int to);
    }

    private NodeRanges() {}

    static void forEach(int n, Options options, Pass pass) {
        if (n <= NODES_PER_RANGE) {
            pass.over(0, n);
            return;
        }
        Workers.of(options).forEach((n - 1) / NODES_PER_RANGE + 1, (inner, range) -> {
            int from = range * NODES_PER_RANGE;
            pass.over(from, from + Math.min(NODES_PER_RANGE, n - from));
        });
    }
}
