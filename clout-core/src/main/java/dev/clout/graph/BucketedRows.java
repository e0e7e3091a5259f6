package dev.clout.graph;

import dev.clout.structure.RadixSort;
import dev.clout.thread.Parallel;
import java.util.Arrays;

/**
 * Sorts unweighted arcs into rows, in parallel and with no second copy of them.
 *
 * <p>Writing each arc straight to its row would miss the cache every time. So arcs first go to buckets of neighbouring
 * rows, each packed into one int as its row within the bucket and then its neighbour. A bucket fits the cache, and a
 * radix sort of its ints puts both rows and neighbours in order.
 */
abstract class BucketedRows extends Parallel {
    private static final int RADIX_BITS = 11;
    private static final int ARCS_PER_THREAD = 1 << 19;
    private static final int MOST_THREADS = 16;
    /**
     * Edges are passed on in runs of this many. The JIT compiler optimises a short method that is called often sooner
     * than one long loop. It must divide the size of a chunk of {@link Edges}.
     */
    static final int RUN = 1 << 10;

    private enum Phase {
        COUNT,
        PLACE,
        SORT
    }

    final int parts;
    private final int n;
    private final int nodeBits;
    private final int rowBits;
    private final int buckets;
    private final boolean ascending;
    /** For each thread and bucket: the number of its arcs after the counting pass, and then where the next one goes. */
    private final int[][] cursors;

    private final int[] bucketStarts;
    private final int[] kept;
    private final int[] starts;
    private int[] arcs = new int[0];
    private Phase phase = Phase.COUNT;

    /** @param ascending whether arcs are fed in order of neighbour, so that only rows need sorting */
    private BucketedRows(int n, int size, int threads, boolean ascending) {
        this.n = n;
        this.ascending = ascending;
        parts = Math.max(1, Math.min(Math.min(threads, MOST_THREADS), size / ARCS_PER_THREAD));
        nodeBits = 32 - Integer.numberOfLeadingZeros(Math.max(1, n - 1));
        rowBits = Math.min(RADIX_BITS, 32 - nodeBits);
        buckets = (n >>> rowBits) + 1;
        cursors = new int[parts][buckets];
        bucketStarts = new int[buckets + 1];
        kept = new int[buckets];
        starts = new int[n + 1];
    }

    static Adjacency of(Edges edges, int n, boolean directed, int threads) {
        return new BucketedRows(n, edges.count(), threads, false) {
            @Override
            void feed(int part, int[] cursor, boolean place) {
                int runs = (edges.count() + RUN - 1) / RUN;
                for (int run = share(runs, part); run < share(runs, part + 1); run++) {
                    int first = run * RUN;
                    int at = Edges.offset(first);
                    feedRun(edges.chunk(first), at, at + 2 * Math.min(RUN, edges.count() - first), cursor, place);
                }
            }

            private void feedRun(int[] ends, int from, int to, int[] cursor, boolean place) {
                for (int at = from; at < to; at += 2) {
                    int source = ends[at];
                    int target = ends[at + 1];
                    if (source != target) {
                        accept(source, target, cursor, place);
                        if (!directed) {
                            accept(target, source, cursor, place);
                        }
                    }
                }
            }
        }.build();
    }

    static Adjacency transpose(Adjacency out, int threads) {
        return new BucketedRows(out.nodeCount(), out.arcCount(), threads, true) {
            @Override
            void feed(int part, int[] cursor, boolean place) {
                int from = share(out.arcCount(), part);
                int to = share(out.arcCount(), part + 1);
                for (int node = 0; node < out.nodeCount() && out.start(node) < to; node++) {
                    feedRow(node, Math.max(from, out.start(node)), Math.min(to, out.end(node)), cursor, place);
                }
            }

            private void feedRow(int node, int from, int to, int[] cursor, boolean place) {
                for (int arc = from; arc < to; arc++) {
                    accept(out.neighbour(arc), node, cursor, place);
                }
            }
        }.build();
    }

    /**
     * Passes one thread's share of the arcs to {@link #accept}, which counts them, and stores them if {@code place}.
     */
    abstract void feed(int part, int[] cursor, boolean place);

    final int share(int total, int part) {
        return (int) ((long) total * part / parts);
    }

    final void accept(int row, int neighbour, int[] cursor, boolean place) {
        int at = cursor[row >>> rowBits]++;
        if (place) {
            arcs[at] = (row & ((1 << rowBits) - 1)) << nodeBits | neighbour;
        }
    }

    final Adjacency build() {
        runParts(parts, "clout-graph");
        int total = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            for (int[] cursor : cursors) {
                int count = cursor[bucket];
                cursor[bucket] = total;
                total += count;
            }
            bucketStarts[bucket + 1] = total;
        }
        arcs = new int[total];
        phase = Phase.PLACE;
        runParts(parts, "clout-graph");
        phase = Phase.SORT;
        runParts(parts, "clout-graph");
        int end = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            if (end != bucketStarts[bucket]) {
                System.arraycopy(arcs, bucketStarts[bucket], arcs, end, kept[bucket]);
            }
            end += kept[bucket];
        }
        for (int node = 0; node < n; node++) {
            starts[node + 1] += starts[node];
        }
        return new Adjacency(starts, end < total - total / 4 ? Arrays.copyOf(arcs, end) : arcs, null, Weights.NONE);
    }

    @Override
    protected final void run(int part) {
        if (phase != Phase.SORT) {
            feed(part, cursors[part], phase == Phase.PLACE);
            return;
        }
        RadixSort sorter = new RadixSort(RADIX_BITS);
        for (int bucket = part; bucket < buckets; bucket += parts) {
            int size = bucketStarts[bucket + 1] - bucketStarts[bucket];
            sorter.sort(arcs, bucketStarts[bucket], size, ascending ? nodeBits : 0, nodeBits + rowBits);
            unpack(bucket, size);
        }
    }

    /** Unpacks a sorted bucket in place into its neighbours, without repeats. Row v's degree goes to starts[v + 1]. */
    private void unpack(int bucket, int size) {
        int at = bucketStarts[bucket];
        int mask = (1 << nodeBits) - 1;
        int afterFirstRow = (bucket << rowBits) + 1;
        int end = bucketStarts[bucket];
        int previous = size == 0 ? 0 : ~arcs[at];
        for (int i = at; i < at + size; i++) {
            int key = arcs[i];
            if (key != previous) {
                previous = key;
                starts[afterFirstRow + (key >>> nodeBits)]++;
                arcs[end++] = key & mask;
            }
        }
        kept[bucket] = end - bucketStarts[bucket];
    }
}
