package dev.clout.run;

import dev.clout.thread.Parallel;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Hands blocks to threads as they fall idle. */
final class ThreadRunner implements Runner {
    private final int threads;

    ThreadRunner(int threads) {
        this.threads = threads;
    }

    @Override
    public <R> R run(String task, Job<R> job, Progress progress) {
        progress.update(task, 0, job.blocks());
        return new Execution<>(task, job, progress).on(Math.min(threads, job.blocks()));
    }

    /** The state that the threads of one run share. */
    private static final class Execution<R> extends Parallel {
        private final String task;
        private final Job<R> job;
        private final Progress progress;
        private int handedOut;
        private int done;
        private @Nullable R sum;

        Execution(String task, Job<R> job, Progress progress) {
            this.task = task;
            this.job = job;
            this.progress = progress;
        }

        R on(int threads) {
            runParts(threads, "clout-worker");
            return Objects.requireNonNull(sum);
        }

        @Override
        protected void run(int part) {
            Job.Worker<R> worker = job.newWorker();
            for (int block = take(); block >= 0; block = take()) {
                worker.run(block);
                finishBlock();
            }
            add(worker.result());
        }

        @Override
        protected void interrupted() {
            fail(new CancellationException("interrupted"));
        }

        private synchronized int take() {
            if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException(task + " was cancelled");
            }
            return !hasFailed() && handedOut < job.blocks() ? handedOut++ : -1;
        }

        private synchronized void finishBlock() {
            progress.update(task, ++done, job.blocks());
        }

        private synchronized void add(R part) {
            sum = sum == null ? part : job.merge(sum, part);
        }
    }
}
