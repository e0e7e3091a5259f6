package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.Topic;
import dev.clout.run.Options;
import java.util.List;

/** The flags that say how a command computes, and the {@link Options} that they make. */
public final class RunFlags {
    public static final Flag THREADS = Flag.of(
                    "--threads", "N", "Threads to use (default: all cores). No result depends on it.")
            .under(Topic.SAMPLING);
    public static final Flag SEED =
            Flag.of("--seed", "S", "Seed for sampling (default 0).").under(Topic.SAMPLING);
    public static final Flag SAMPLES = Flag.of(
                    "--samples",
                    "N",
                    "Estimate the result from N samples, with standard errors. A sample is a start node in the closeness and"
                            + " betweenness games, a simulated spread in influence, and otherwise a random order of the nodes.")
            .under(Topic.SAMPLING);
    public static final Flag APPROXIMATE = Flag.toggle(
                    "--approximate",
                    "For the closeness and betweenness games on a large graph: sample until the top is steady, with standard errors.")
            .under(Topic.SAMPLING);
    public static final Flag TOP = Flag.of(
                    "--top",
                    "K",
                    "Give only the best K. Without it, a file or a pipe gets every row. Sampled games also aim their accuracy at these.")
            .under(Topic.OUTPUT);
    public static final Flag EFFORT = Flag.of(
                    "--effort",
                    "X",
                    "How long to search where not every group can be tried: X times the usual work (default 1).")
            .under(Topic.SAMPLING);
    public static final Flag QUIET = Flag.toggle("--quiet", "No notes or progress; warnings and errors remain.")
            .orShort("-q")
            .under(Topic.OUTPUT);

    /** The flags of every command that computes. */
    public static final List<Flag> FLAGS = List.of(SEED, THREADS, QUIET);

    private static final int MOST_THREADS = 4096;

    private RunFlags() {}

    static Options options(Arguments arguments) {
        Options read = Options.defaults().withThreads(threads(arguments));
        if (arguments.has(SEED)) {
            read = read.withSeed(arguments.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (arguments.has(SAMPLES)) {
            read = read.withSamples(arguments.whole(SAMPLES, 2, 1L << 40));
        }
        if (arguments.has(APPROXIMATE)) {
            arguments.notBoth(APPROXIMATE, SAMPLES);
            read = read.withApproximation();
        }
        if (arguments.has(EFFORT)) {
            Options usual = read;
            read = arguments.parse(EFFORT, text -> usual.withEffort(arguments.number(EFFORT)));
        }
        if (arguments.has(TOP)) {
            read = read.withTop(top(arguments));
        }
        return read;
    }

    public static int threads(Arguments arguments) {
        return arguments.has(THREADS)
                ? (int) arguments.whole(THREADS, 1, MOST_THREADS)
                : Runtime.getRuntime().availableProcessors();
    }

    static int top(Arguments arguments) {
        return arguments.count(TOP, Integer.MAX_VALUE);
    }
}
