package dev.clout.thread;

import org.jspecify.annotations.Nullable;

/** A task in numbered parts, each of which runs on a thread of its own. The first runs on the caller's. */
public abstract class Parallel {
    private volatile @Nullable Throwable failure;

    /** Does one part. */
    protected abstract void run(int part);

    /** Hears that the caller was interrupted while it waited for the other parts. They go on unless this stops them. */
    protected void interrupted() {}

    /** Returns once all parts have ended, and throws the first failure. An interrupt is kept for the caller. */
    protected final void runParts(int parts, String threadName) {
        Thread[] helpers = new Thread[Math.max(0, parts - 1)];
        for (int i = 0; i < helpers.length; i++) {
            int part = i + 1;
            helpers[i] = new Thread(threadName) {
                @Override
                public void run() {
                    attempt(part);
                }
            };
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
        attempt(0);
        join(helpers);
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }

    /** Whether a part has failed, so that the others may as well stop. */
    protected final boolean hasFailed() {
        return failure != null;
    }

    /** Records a failure, unless there is one already, and wakes the parts that wait on this object. */
    protected final synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }

    private void attempt(int part) {
        try {
            run(part);
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private void join(Thread[] helpers) {
        boolean wasInterrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                    interrupted();
                }
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
