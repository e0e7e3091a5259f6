package dev.clout.graph;

import org.jspecify.annotations.Nullable;

/** A job in numbered parts, each of which runs on a thread of its own. */
abstract class Parallel {
    private volatile @Nullable Throwable fault;

    abstract void run(int part);

    /** Returns once all parts are done. They are short, so an interrupt is kept for the caller and not acted on. */
    final void runParts(int parts) {
        Thread[] helpers = new Thread[parts - 1];
        for (int i = 0; i < helpers.length; i++) {
            int part = i + 1;
            helpers[i] = new Thread("clout-graph") {
                @Override
                public void run() {
                    attempt(part);
                }
            };
            helpers[i].start();
        }
        attempt(0);
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (fault instanceof RuntimeException e) {
            throw e;
        }
        if (fault instanceof Error e) {
            throw e;
        }
    }

    private void attempt(int part) {
        try {
            run(part);
        } catch (RuntimeException | Error e) {
            fault = e;
        }
    }
}
