package dev.clout.run;

import java.io.Serializable;

/**
 * A heavy computation cut into numbered blocks. A job may be shipped to other machines, so it holds only what its
 * workers need to start.
 *
 * <p>The result must not depend on which worker ran which blocks, or in what order: a block draws its randomness from
 * its number alone, and {@link #merge} and each worker's own summing are exactly associative and commutative.
 *
 * @param <R> a partial result, which must be serializable
 */
public interface Job<R> extends Serializable {
    /** The number of blocks. */
    int blocks();

    /** A worker with scratch space of its own, for use by one thread. */
    Worker<R> newWorker();

    /** The sum of two partial results. May change and return either. */
    R merge(R left, R right);

    /** Runs some of a job's blocks and sums their results. */
    interface Worker<R> {
        /** Runs one block. */
        void run(int block);

        /** The sum of the blocks run. Called once, last. */
        R result();
    }
}
