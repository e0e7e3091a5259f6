package dev.clout.run;

import java.util.OptionalLong;

/** How a computation runs: where, with which seed, and with how many samples. Immutable. */
public final class Options {
    private static final int DEFAULT_TOP = 50;

    private final Runner runner;
    private final Progress progress;
    private final long seed;
    private final OptionalLong samples;
    private final int top;

    private Options(Runner runner, Progress progress, long seed, OptionalLong samples, int top) {
        this.runner = runner;
        this.progress = progress;
        this.seed = seed;
        this.samples = samples;
        this.top = top;
    }

    /** All cores, seed 0, exact where that is possible, and accuracy aimed at the top 50 where it is not. */
    public static Options defaults() {
        Runner allCores = Runner.threads(Runtime.getRuntime().availableProcessors());
        return new Options(allCores, (task, done, total) -> {}, 0, OptionalLong.empty(), DEFAULT_TOP);
    }

    /** Runs on this many threads. No result depends on the number. */
    public Options withThreads(int threads) {
        return withRunner(Runner.threads(threads));
    }

    public Options withRunner(Runner runner) {
        return new Options(runner, progress, seed, samples, top);
    }

    public Options withProgress(Progress progress) {
        return new Options(runner, progress, seed, samples, top);
    }

    public Options withSeed(long seed) {
        return new Options(runner, progress, seed, samples, top);
    }

    /** Forces sampling, with this many sources, reverse-reachable sets or permutations, as suits the game. */
    public Options withSamples(long samples) {
        if (samples < 2) {
            throw new IllegalArgumentException("a standard error needs at least 2 samples, not " + samples);
        }
        return new Options(runner, progress, seed, OptionalLong.of(samples), top);
    }

    /** Lets each game choose between exact and sampled, and the number of samples. */
    public Options withoutSamples() {
        return new Options(runner, progress, seed, OptionalLong.empty(), top);
    }

    /** Aims a sampled game's guarantee or stopping rule at this many of the best nodes. */
    public Options withTop(int top) {
        if (top < 1) {
            throw new IllegalArgumentException("top must be at least 1, not " + top);
        }
        return new Options(runner, progress, seed, samples, top);
    }

    public long seed() {
        return seed;
    }

    public OptionalLong samples() {
        return samples;
    }

    public int top() {
        return top;
    }

    public Progress progress() {
        return progress;
    }

    /** Runs a job with these options' runner and progress. */
    public <R> R run(String task, Job<R> job) {
        return runner.run(task, job, progress);
    }
}
