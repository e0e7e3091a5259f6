package dev.clout.traversal;

import java.io.Serializable;

/** A traversal that pays nodes for the items that belong to a source. One thread's scratch space. */
@FunctionalInterface
public interface Kernel {
    /** Pays for {@code sources[from]} up to, but not including, {@code sources[to]}. */
    void credit(int[] sources, int from, int to, ScoreAccumulator accumulator);

    /**
     * Announces the sources of the next call to {@link #credit}, or in a sample of the next few calls, so that one search
     * can serve up to {@link SourceKernels#sourcesAtOnce} of them.
     */
    default void prepare(int[] sources, int from, int to) {}

    /** Makes a kernel for each worker. */
    @FunctionalInterface
    interface Factory extends Serializable {
        Kernel newKernel();

        /** Kernels that pay what this one's and {@code other}'s do. */
        default Factory and(Factory other) {
            return () -> {
                Kernel first = newKernel();
                Kernel second = other.newKernel();
                return new Kernel() {
                    @Override
                    public void prepare(int[] sources, int from, int to) {
                        first.prepare(sources, from, to);
                        second.prepare(sources, from, to);
                    }

                    @Override
                    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
                        first.credit(sources, from, to, accumulator);
                        second.credit(sources, from, to, accumulator);
                    }
                };
            };
        }
    }
}
