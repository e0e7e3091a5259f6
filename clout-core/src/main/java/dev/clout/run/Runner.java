package dev.clout.run;

import java.util.concurrent.CancellationException;

/** Runs the blocks of a job somewhere: on this machine's threads, or on a cluster. */
public interface Runner {
    /**
     * Runs every block once and returns the sum.
     *
     * @param task what the job does, in a few words for {@code progress}
     * @throws CancellationException if {@code progress} asks to stop, or the calling thread is interrupted
     */
    <R> R run(String task, Job<R> job, Progress progress);

    /** A runner on up to {@code threads} threads, the caller's among them. */
    static Runner threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new ThreadRunner(threads);
    }
}
