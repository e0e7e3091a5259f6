package dev.clout.traversal;

import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Steadiness;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Estimates {@link SourceSums} without bias, from sources drawn without replacement: as many as the options say, or in
 * growing rounds until the top is steady. Standard errors come from the spread between blocks. For one use.
 */
public final class SourceSampler {
    /** A sample is cut into at least this many blocks. */
    private static final int LEAST_BLOCKS = 32;

    private static final double MOST_GROWTH = 4;

    /** Sampling gives way to the exact sums once a steady top needs more than one source in so many. */
    private static final int SOURCES_PER_SAMPLED = 3;

    /**
     * In an approximation, the errors allow for an unseen event as large as this quantile of the rare ones that were
     * seen.
     */
    private static final double LARGE_EVENT = 0.99;

    /** About how many sources make a top steady. */
    private static final long USUAL_SOURCES = 4000;

    private final SourceSums sums;
    private final Options options;
    private final String task;
    private final List<String> names;
    private final UnaryOperator<Ranking> shown;
    private final int n;
    private final int[] order;

    /** By value, what is summed exactly. */
    private List<double[]> known;

    /** Whether a source pays the same each time, so that the errors vanish as the sample nears all sources. */
    private boolean isFixedBySource = true;

    private SourceJob.Result paid = new SourceJob.Result(new Tally[0], false);
    private int size;
    private int blocks;

    /** {@code shown} makes of a ranking of the cells the one that will be shown, whose top is to be steady. */
    public SourceSampler(SourceSums sums, String task, List<String> names, UnaryOperator<Ranking> shown) {
        this.sums = sums;
        this.task = task;
        this.names = names;
        this.shown = shown;
        options = sums.options;
        n = sums.relabelled.nodeCount();
        order = drawSources(n, n, options.seed());
        known = Collections.nCopies(sums.values, new double[names.size()]);
    }

    /** Whether the options ask for fewer sources than the graph has, or for an approximation. */
    public static boolean isWanted(Graph graph, Options options) {
        return options.isApproximate() || options.samples().orElse(Long.MAX_VALUE) < graph.nodeCount();
    }

    /** About how many sources a run with these options will search from, if the graph has so many. */
    public static long expectedSources(Options options) {
        return options.samples().orElse(options.isApproximate() ? USUAL_SOURCES : Long.MAX_VALUE);
    }

    /** So many of the labels 0 to n − 1, drawn without replacement. */
    public static int[] drawSources(int n, int size, long seed) {
        SplittableRandom random = Streams.of(Streams.derive(seed, "sources"), 0);
        int[] labels = new int[n];
        Arrays.setAll(labels, v -> v);
        for (int i = 0; i < size; i++) {
            IntArrays.swap(labels, i, i + random.nextInt(labels.length - i));
        }
        return Arrays.copyOf(labels, size);
    }

    /** From as many sources as the options say. */
    public List<Ranking> sample(Kernel.Factory factory) {
        int count = (int) options.samples().orElseThrow();
        draw(task, factory, count, Math.max(1, Math.min(sums.blockSize, count / LEAST_BLOCKS)));
        return withVerdict(estimates(), fromSources());
    }

    /**
     * Sums exactly what each source pays for its nearest surroundings, and samples only the rest. Gives nothing where an
     * approximation would take so many sources that the exact sums are the better buy.
     *
     * @param near for a sign, kernels that pay it times that part
     * @param nearArcs those cover the whole of a component that has no more arcs than this
     * @param toEveryone by value, an exact amount that every score gets on top
     */
    public Optional<List<Ranking>> sampleBeyond(
            Kernel.Factory all, IntFunction<Kernel.Factory> near, int nearArcs, IntToDoubleFunction toEveryone) {
        int first = LEAST_BLOCKS * Math.max(8, sums.blockSize / 8);
        if (options.isApproximate() && first > n / SOURCES_PER_SAMPLED) {
            return Optional.empty();
        }
        known = new ArrayList<>();
        for (SourceSums.Sum sum : sums.overAll("Measuring short distances", near.apply(1))) {
            known.add(sum.plus(toEveryone.applyAsDouble(known.size())).scores());
        }
        Kernel.Factory rest = all.and(near.apply(-1));
        if (!options.isApproximate()) {
            return Optional.of(withMissedComponents(sample(rest), nearArcs));
        }
        IntUnaryOperator blockSize = count -> Math.min(sums.blockSize, count / (size == 0 ? LEAST_BLOCKS : 8));
        return untilSteady(rest, first, n / SOURCES_PER_SAMPLED, blockSize)
                .map(steady -> withMissedComponents(withVerdict(steady, fromSources()), nearArcs));
    }

    /**
     * Until the top is steady, for kernels that draw so many random targets for each source, and take blocks of so many
     * sources. Gives nothing if all the sources are not enough, or a kernel gives up.
     */
    public Optional<List<Ranking>> samplePairs(Kernel.Factory factory, int targets, int blockSize) {
        isFixedBySource = false;
        return untilSteady(factory, LEAST_BLOCKS * blockSize, n, count -> blockSize)
                .map(steady -> withVerdict(
                        steady, "Estimated from the shortest paths of " + (long) size * targets + " random pairs."));
    }

    private Optional<List<Ranking>> untilSteady(
            Kernel.Factory factory, int first, int most, IntUnaryOperator blockSizeOfRound) {
        SamplingLoop.Sample sample = new SamplingLoop.Sample() {
            @Override
            public long growTo(long wanted) {
                int blockSize = blockSizeOfRound.applyAsInt((int) wanted - size);
                int count = Math.min(n - size, (int) Math.ceil((double) (wanted - size) / blockSize) * blockSize);
                draw("Sampling until the top is steady", factory, count, blockSize);
                return size;
            }

            @Override
            public double sizeWanted() {
                if (paid.gaveUp()) {
                    return Double.POSITIVE_INFINITY;
                }
                double wanted = 0;
                for (Ranking ranking : estimates()) {
                    wanted = Math.max(wanted, steadiness(ranking).sizeForSteady());
                }
                return wanted;
            }

            @Override
            public long largestSize() {
                return most;
            }
        };
        return first <= most && new SamplingLoop(first, MOST_GROWTH).runOrGiveUp(sample)
                ? Optional.of(estimates())
                : Optional.empty();
    }

    private Steadiness steadiness(Ranking ranking) {
        return new Steadiness(shown.apply(ranking), options.top(), size);
    }

    private void draw(String name, Kernel.Factory factory, int count, int blockSize) {
        int[] sources = Arrays.copyOfRange(order, size, size + count);
        SourceJob job = new SourceJob(factory, sums.cells, sums.values, sources, blockSize, true);
        SourceJob.Result round = options.run(name, job);
        paid = size == 0 ? round : job.merge(paid, round);
        size += count;
        blocks += job.blocks();
    }

    private List<Ranking> estimates() {
        Tally[] tallies = paid.tallies();
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < sums.values; value++) {
            double[] exact = known.get(value);
            double[] scores = totals(tallies[2 * value]);
            double[] errors = errors(tallies[2 * value]);
            // Any score may owe a part to a few sources that were not drawn.
            double[] gains = totals(tallies[2 * value + 1]);
            double[] gainErrors = errors(tallies[2 * value + 1]);
            double unseen = options.isApproximate() && isFixedBySource
                    ? RareEvents.size(gains, gainErrors, exact, LARGE_EVENT)
                    : RareEvents.size(gains, gainErrors, exact);
            for (int node = 0; node < scores.length; node++) {
                scores[node] += exact[node];
                errors[node] = Math.sqrt(errors[node] * errors[node] + unseen * unseen);
            }
            rankings.add(Ranking.sampled(names, scores, errors).withSamples(size));
        }
        return rankings;
    }

    private double[] totals(Tally tally) {
        double[] totals = sums.cells(tally, 0);
        for (int node = 0; node < totals.length; node++) {
            totals[node] = n * (totals[node] / size);
        }
        return totals;
    }

    private double[] errors(Tally tally) {
        double[] totals = sums.cells(tally, 0);
        double[] errors = sums.cells(tally, 1);
        int left = isFixedBySource ? n - size : n;
        for (int node = 0; node < errors.length; node++) {
            double variance = Math.max(0, errors[node] - totals[node] / size * totals[node]) / (blocks - 1);
            errors[node] = Math.sqrt(variance * n * left / size);
        }
        return errors;
    }

    private String fromSources() {
        return "Estimated from the shortest paths that start at " + size + " random nodes of the " + n + ".";
    }

    private List<Ranking> withVerdict(List<Ranking> rankings, String origin) {
        List<Ranking> noted = new ArrayList<>();
        for (Ranking ranking : rankings) {
            noted.add(ranking.withTypedNote(steadiness(ranking).note(origin)));
        }
        return noted;
    }

    private List<Ranking> withMissedComponents(List<Ranking> rankings, int nearArcs) {
        int missed = sums.relabelled.nodesInComponentsWithout(Arrays.copyOf(order, size), nearArcs);
        if (missed == 0) {
            return rankings;
        }
        Note warning = Note.warning(
                Note.Kind.SAMPLING,
                "the sample missed the separate parts of the network that hold " + Wording.count(missed, "node")
                        + ", so their scores may be far off, whatever their standard errors say.");
        Note advised = options.isApproximate()
                ? warning.advising("Leave out ", Setting.APPROXIMATE, ", or rank those parts on their own.")
                : warning.advising("Raise ", Setting.SAMPLES, ", or leave it out.");
        return rankings.stream().map(ranking -> ranking.withTypedNote(advised)).toList();
    }
}
