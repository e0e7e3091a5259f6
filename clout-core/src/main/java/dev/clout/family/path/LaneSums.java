package dev.clout.family.path;

import dev.clout.family.path.PathPrices.Sharing;
import dev.clout.reduction.PayoffTables;
import dev.clout.run.Options;
import dev.clout.structure.Lanes;
import dev.clout.structure.PlainLanes;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSums;
import dev.clout.work.WorkLimit;
import java.util.List;
import java.util.Optional;

/** Sums a {@link LaneKernel} over every source, where the graph suits it. */
final class LaneSums {
    private static final int PROBED_BATCHES = 4;

    /**
     * A batch is slower than its sources one by one unless, on average, this many of them reach a node at the same
     * level.
     */
    private static final double LEAST_SHARING = 2.2;

    /** A block costs O(n) whatever it reaches, so a source should reach at least one node in so many. */
    private static final int MOST_NODES_PER_REACHED = 64;

    private static final int MOST_NODES = 1 << 25;

    /** Vector instructions are used from this much work on. They are slow until compiled, which a shorter run never repays. */
    static final WorkLimit PLAIN_LANES = WorkLimit.ofSteps(1.5e9);

    private LaneSums() {}

    /** The sums for a graph without lengths; none if its searches have little in common, or it has too many paths. */
    static Optional<List<SourceSums.Sum>> exact(
            RelabelledGraph relabelled, PathWorth worth, PayoffTables payoffTables, Options options) {
        FoldedGraph graph = FoldedGraph.of(relabelled);
        int[] sources = graph.inFamilies();
        if (sources.length > MOST_NODES || !suits(graph, sources)) {
            return Optional.empty();
        }
        boolean isLong = (double) graph.nodeCount() * graph.out.arcCount() >= options.steps(PLAIN_LANES);
        Kernel.Factory kernels = () -> new LaneKernel(
                graph,
                worth,
                PathPrices.of(payoffTables, Sharing.WHOLE, Lean.NONE, 1),
                isLong ? Fastest.LANES : new PlainLanes());
        int blockSize = SourceSums.singleSourcesPerBlock(relabelled) / 2 * Lanes.WIDTH;
        return SourceSums.ofFolded(relabelled, graph, payoffTables.tables().length, blockSize, options)
                .attempt(ShortestPaths.TASK, sources, kernels);
    }

    /** Searches from a few batches, spread over the order. */
    private static boolean suits(FoldedGraph graph, int[] sources) {
        int batches = sources.length / Lanes.WIDTH;
        if (batches < PROBED_BATCHES) {
            return true;
        }
        int[] probes = new int[PROBED_BATCHES * Lanes.WIDTH];
        for (int probe = 0; probe < PROBED_BATCHES; probe++) {
            int batch = (2 * probe + 1) * batches / (2 * PROBED_BATCHES);
            System.arraycopy(sources, batch * Lanes.WIDTH, probes, probe * Lanes.WIDTH, Lanes.WIDTH);
        }
        MultiSourceBfs log = new MultiSourceBfs(graph.out, graph.in);
        if (!log.from(probes, 0, probes.length, Double.MAX_VALUE)) {
            return false;
        }
        long reached = 0;
        long entries = 0;
        for (int entry = 0; entry < log.size; entry++) {
            long bits = log.bits[MultiSourceBfs.WORDS * entry];
            reached += Long.bitCount(bits);
            for (; bits != 0; bits >>>= Lanes.WIDTH) {
                entries += (bits & 0xFF) == 0 ? 0 : 1;
            }
        }
        return (double) reached >= LEAST_SHARING * (double) entries
                && reached * MOST_NODES_PER_REACHED >= (long) probes.length * sources.length;
    }

    /** Looked for when first needed. */
    private static final class Fastest {
        static final Lanes LANES = Lanes.fastest();
    }
}
