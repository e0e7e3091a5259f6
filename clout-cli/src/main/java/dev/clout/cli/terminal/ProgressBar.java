package dev.clout.cli.terminal;

import dev.clout.run.Progress;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Shows progress and the time left: a bar on a terminal; elsewhere one early note for a task that will be long. */
public final class ProgressBar implements Progress {
    private static final int WIDTH = 20;
    private static final double SECONDS_BEFORE_SHOWING = 0.5;
    private static final double SECONDS_BETWEEN_DRAWINGS = 0.1;
    private static final double SECONDS_BEFORE_ESTIMATING = 3;
    private static final double SECONDS_WORTH_A_NOTE = 120;

    private final Terminal terminal;
    private final Supplier<String> advice;
    private final LongSupplier nanoTime;
    private final long created;
    private long started;
    private long drawn;
    private boolean estimated;

    /** {@code advice} says how to get a result sooner, and may be empty. */
    public ProgressBar(Terminal terminal, Supplier<String> advice, LongSupplier nanoTime) {
        this.advice = advice;
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.created = nanoTime.getAsLong();
        this.drawn = created;
    }

    @Override
    public void update(String task, long done, long total) {
        long now = nanoTime.getAsLong();
        if (done == 0) {
            started = now;
            estimated = false;
        }
        if (done >= total) {
            terminal.status("");
            return;
        }
        double elapsed = (now - started) / 1e9;
        double left = elapsed / (double) Math.max(done, 1) * (double) (total - done);
        if (!estimated && elapsed >= SECONDS_BEFORE_ESTIMATING && left >= SECONDS_WORTH_A_NOTE) {
            estimated = true;
            String forecast = task + " will take about " + duration(left) + " more. Ctrl-C stops it. ";
            terminal.say((forecast + advice.get()).strip());
        }
        if (terminal.errIsScreen()
                && (now - created) / 1e9 >= SECONDS_BEFORE_SHOWING
                && (now - drawn) / 1e9 >= SECONDS_BETWEEN_DRAWINGS) {
            drawn = now;
            int filled = (int) (WIDTH * done / total);
            terminal.status(task + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + 100 * done / total
                    + "%" + (done == 0 ? "" : ", " + duration(left) + " left"));
        }
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        if (seconds < 100 * 60) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 48 * 3600 ? Math.round(seconds / 3600) + " hours" : Math.round(seconds / 86_400) + " days";
    }
}
