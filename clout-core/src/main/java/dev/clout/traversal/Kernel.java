package dev.clout.traversal;

import java.io.Serializable;

/** A traversal that pays nodes for the items that belong to a source. One thread's scratch space. */
@FunctionalInterface
public interface Kernel {
    /** Pays for {@code sources[from]} up to, but not including, {@code sources[to]}. */
    void credit(int[] sources, int from, int to, ScoreAccumulator accumulator);

    /** Makes a kernel for each worker. */
    @FunctionalInterface
    interface Factory extends Serializable {
        Kernel newKernel();

        /** Kernels that pay what this one's and {@code other}'s do. */
        default Factory and(Factory other) {
            return () -> {
                Kernel first = newKernel();
                Kernel second = other.newKernel();
                return (sources, from, to, accumulator) -> {
                    first.credit(sources, from, to, accumulator);
                    second.credit(sources, from, to, accumulator);
                };
            };
        }
    }
}
