package dev.clout.traversal;

/** What a {@link SourceSampler} needs of a game on distances: its node weights, and kernels that pay with other ones. */
public interface SourceKernels {
    /** The game's node weights, by label. */
    double[] weights();

    /** By label, roughly how much each node pays as a source, up to a common factor. It is 0 just where the weight is. */
    default double[] importance() {
        return weights();
    }

    /** Kernels for drawn sources. Summed over all sources, they pay the scores. */
    Kernel.Factory drawn(EndWeights weights);

    /** How many sources a kernel for drawn ones can search from together. */
    default int sourcesAtOnce() {
        return 1;
    }

    /** Kernels that pay in full for every ball around a source, and for every path that starts or ends there. */
    Kernel.Factory whole(EndWeights weights);

    /** The arcs from each source that {@link #near} scans; 0 if the game has no such kernels. */
    default int nearArcs() {
        return 0;
    }

    /** Kernels that pay {@code sign} times the part of {@link #drawn} that lies nearest to the source. */
    default Kernel.Factory near(EndWeights weights, int sign) {
        return () -> (sources, from, to, accumulator) -> {};
    }

    /** An exact amount that every score gets on top, under the value with this index. */
    default double toEveryone(int value) {
        return 0;
    }
}
