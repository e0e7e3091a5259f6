package dev.clout.search;

import dev.clout.run.Options;
import dev.clout.run.Progress;
import java.util.concurrent.CancellationException;

/** The steps that one stage of a search may take. Spending them shows progress, and notices cancellation. */
public final class Budget {
    private static final int TICKS = 1000;

    private final String task;
    private final double total;
    private final Progress progress;
    private double spent;

    public Budget(String task, double steps, Options options) {
        this.task = task;
        this.total = steps;
        this.progress = options.progress();
        progress.update(task, 0, TICKS);
    }

    /** Counts steps as taken, and throws {@link CancellationException} if the run is to stop. */
    public void spend(double steps) {
        synchronized (progress) {
            if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException(task + " was cancelled");
            }
            spent += steps;
            progress.update(task, (long) Math.max(1, Math.min(TICKS - 1, TICKS * spent / total)), TICKS);
        }
    }

    /** To be asked only while no other thread is spending. */
    public double left() {
        return total - spent;
    }

    public void finish() {
        progress.update(task, TICKS, TICKS);
    }
}
