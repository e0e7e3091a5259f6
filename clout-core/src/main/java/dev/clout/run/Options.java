package dev.clout.run;

import dev.clout.work.WorkLimit;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/** How a computation runs: where, with which seed, and with how many samples. Immutable. */
public final class Options {
    private static final int DEFAULT_TOP = 50;
    private static final double MOST_EFFORT = 1e4;

    private final Runner runner;
    private final Progress progress;
    private final long seed;
    private final OptionalLong samples;
    private final boolean isApproximate;
    private final int top;
    private final double effort;
    private final Map<WorkLimit, Double> limits;

    private Options(
            Runner runner,
            Progress progress,
            long seed,
            OptionalLong samples,
            boolean isApproximate,
            int top,
            double effort,
            Map<WorkLimit, Double> limits) {
        this.runner = runner;
        this.progress = progress;
        this.seed = seed;
        this.samples = samples;
        this.isApproximate = isApproximate;
        this.top = top;
        this.effort = effort;
        this.limits = limits;
    }

    /** All cores, seed 0, exact where that is possible, and accuracy aimed at the top 50 where it is not. */
    public static Options defaults() {
        Runner allCores = Runner.threads(Runtime.getRuntime().availableProcessors());
        return new Options(
                allCores, (task, done, total) -> {}, 0, OptionalLong.empty(), false, DEFAULT_TOP, 1, Map.of());
    }

    /** Runs on this many threads. No result depends on the number. */
    public Options withThreads(int threads) {
        return withRunner(Runner.threads(threads));
    }

    public Options withRunner(Runner runner) {
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, limits);
    }

    public Options withProgress(Progress progress) {
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, limits);
    }

    public Options withSeed(long seed) {
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, limits);
    }

    /** Forces sampling, with this many sources, reverse-reachable sets or permutations, as suits the game. */
    public Options withSamples(long samples) {
        if (samples < 2) {
            throw new IllegalArgumentException("a standard error needs at least 2 samples, not " + samples);
        }
        return new Options(runner, progress, seed, OptionalLong.of(samples), false, top, effort, limits);
    }

    /**
     * Samples a game on distances until the top of its ranking is steady, in place of a set number of samples. The scores
     * are exact where that costs little more. Other games ignore it.
     */
    public Options withApproximation() {
        return new Options(runner, progress, seed, OptionalLong.empty(), true, top, effort, limits);
    }

    /** Lets each game choose between exact and sampled, and the number of samples. */
    public Options withoutSamples() {
        return new Options(runner, progress, seed, OptionalLong.empty(), false, top, effort, limits);
    }

    /** Aims a sampled game's guarantee or stopping rule at this many of the best nodes. */
    public Options withTop(int top) {
        if (top < 1) {
            throw new IllegalArgumentException("top must be at least 1, not " + top);
        }
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, limits);
    }

    /** Scales the work that a search for the best group may take. At first it is 1. No clock is read. */
    public Options withEffort(double effort) {
        if (!(effort > 0 && effort <= MOST_EFFORT)) {
            throw new IllegalArgumentException("the effort must be above 0 and at most 10000, as in 4");
        }
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, limits);
    }

    /** Not API: its parameter's type is not exported. Moves a limit, so that a test can force the method beyond it. */
    public Options withLimit(WorkLimit limit, double steps) {
        Map<WorkLimit, Double> moved = new HashMap<>(limits);
        moved.put(limit, steps);
        return new Options(runner, progress, seed, samples, isApproximate, top, effort, moved);
    }

    /** Not API: its parameter's type is not exported. The steps that a limit allows in this run. */
    public double steps(WorkLimit limit) {
        return limits.isEmpty() ? limit.usualSteps() : limits.getOrDefault(limit, limit.usualSteps());
    }

    /** For work inside one block of a job: on the calling thread alone, and with no progress but cancellation. */
    public Options inOneBlock() {
        return withThreads(1).withProgress(silent());
    }

    /** For many short jobs that share memory: on this machine's threads, and with no progress but cancellation. */
    public Options locally() {
        return (runner instanceof ThreadRunner ? this : withRunner(defaults().runner)).withProgress(silent());
    }

    private Progress silent() {
        return new Progress() {
            @Override
            public void update(String task, long done, long total) {}

            @Override
            public boolean cancelled() {
                // Jobs inside jobs would otherwise call it from several threads at once.
                synchronized (progress) {
                    return progress.cancelled();
                }
            }
        };
    }

    public long seed() {
        return seed;
    }

    public OptionalLong samples() {
        return samples;
    }

    public boolean isApproximate() {
        return isApproximate;
    }

    public int top() {
        return top;
    }

    public double effort() {
        return effort;
    }

    public Progress progress() {
        return progress;
    }

    /** Runs a job with these options' runner and progress. */
    public <R> R run(String task, Job<R> job) {
        return runner.run(task, job, progress);
    }
}
