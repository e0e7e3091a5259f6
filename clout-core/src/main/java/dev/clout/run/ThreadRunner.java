package dev.clout.run;

import java.util.ArrayList;
import java.util.List;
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
        Shift<R> shift = new Shift<>(task, job, progress);
        progress.update(task, 0, job.blocks());
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, job.blocks()); i++) {
            Thread helper = new Thread(shift, "clout-worker-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        shift.run();
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    shift.fail(new CancellationException("interrupted"));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return shift.result();
    }

    /** The state that the threads of one run share. */
    private static final class Shift<R> implements Runnable {
        private final String task;
        private final Job<R> job;
        private final Progress progress;
        private int handedOut;
        private int done;
        private @Nullable R sum;
        private @Nullable Throwable failure;

        Shift(String task, Job<R> job, Progress progress) {
            this.task = task;
            this.job = job;
            this.progress = progress;
        }

        @Override
        public void run() {
            try {
                Job.Worker<R> worker = job.newWorker();
                for (int block = take(); block >= 0; block = take()) {
                    worker.run(block);
                    finishBlock();
                }
                add(worker.result());
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }

        private synchronized int take() {
            if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException(task + " was cancelled");
            }
            return failure == null && handedOut < job.blocks() ? handedOut++ : -1;
        }

        private synchronized void finishBlock() {
            progress.update(task, ++done, job.blocks());
        }

        private synchronized void add(R part) {
            sum = sum == null ? part : job.merge(sum, part);
        }

        synchronized void fail(Throwable cause) {
            if (failure == null) {
                failure = cause;
            }
        }

        synchronized R result() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return Objects.requireNonNull(sum);
        }
    }
}
