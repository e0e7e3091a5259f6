package dev.clout.traversal;

import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Steadiness;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates {@link SourceSums} without bias from random sources, which {@link SourceDraws} chooses: as many as the
 * options say, or in growing rounds until the top is steady.
 */
public final class SourceSampler {
    /** A sample is cut into at least this many blocks. */
    private static final int LEAST_BLOCKS = Steadiness.LEAST_SAMPLES;

    private static final double MOST_GROWTH = 4;

    /** Sampling gives way to the exact sums once a steady top needs more than one source in so many. */
    private static final int SOURCES_PER_SAMPLED = 3;

    /** About how many sources make a top steady. */
    private static final long USUAL_SOURCES = 4000;

    private final SourceSums sums;
    private final Options options;
    private final String task;
    private final List<String> names;
    private final UnaryOperator<Ranking> shown;
    private final int n;

    /** {@code shown} makes of a ranking of the cells the one that will be shown, whose top is to be steady. */
    public SourceSampler(SourceSums sums, String task, List<String> names, UnaryOperator<Ranking> shown) {
        this.sums = sums;
        this.task = task;
        this.names = names;
        this.shown = shown;
        options = sums.options;
        n = sums.relabelled.nodeCount();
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

    /** The Owen value, from kernels that pay the nodes by number and then the teams; none where {@link #sample} gives none. */
    public static Optional<OwenValue> owen(
            SourceSums sums,
            String task,
            List<String> names,
            Teams teams,
            UnaryOperator<Ranking> inOrder,
            SourceKernels game) {
        List<String> both =
                Stream.concat(names.stream(), teams.names().stream()).toList();
        BitSet unranked = teams.given();
        unranked.set(names.size(), both.size());
        return new SourceSampler(
                        sums, task, both, ranking -> inOrder.apply(ranking).without(unranked))
                .sample(game)
                .map(rankings -> rankings.get(0))
                .map(ranking -> ranking.isExact()
                        ? OwenValue.exact(names, teams, Arrays.copyOf(ranking.scores(), names.size()))
                        : OwenValue.sampled(names, teams, ranking));
    }

    /**
     * One ranking for each value. What the heavy sources pay, and what each source pays for its nearest surroundings, is
     * summed exactly, and only the rest is sampled. Where the exact sums cost little more than a sample, it gives either
     * those or nothing, which leaves them to the caller.
     */
    public Optional<List<Ranking>> sample(SourceKernels game) {
        int first = (int) options.samples().orElse(LEAST_BLOCKS * Math.max(8L, sums.blockSize / 8));
        if (options.isApproximate() && first > n / SOURCES_PER_SAMPLED) {
            return Optional.empty();
        }
        SourceDraws draws = new SourceDraws(game.weights(), game.importance(), first, options.seed());
        int most = options.isApproximate() ? draws.population() / SOURCES_PER_SAMPLED : draws.population();
        if (first > most) {
            return exactIfSparse(game);
        }
        EndWeights scaled = draws.scaled();
        Kernel.Factory rest = game.drawn(scaled).and(game.near(scaled, -1));
        SourceSample sample = new SourceSample(sums, draws, rest, game.sourcesAtOnce(), known(game, draws), true);
        if (options.isApproximate()) {
            IntUnaryOperator blockSize = count -> {
                int size = Math.min(sums.blockSize, count / (sample.size() == 0 ? LEAST_BLOCKS : 8));
                // Blocks that share a search fill it if their size is a power of two.
                return game.sourcesAtOnce() > 1 ? Integer.highestOneBit(size) : size;
            };
            if (!untilSteady(sample, first, most, blockSize)) {
                return exactIfSparse(game);
            }
        } else {
            sample.draw(task, first, Math.max(1, Math.min(sums.blockSize, first / LEAST_BLOCKS)));
        }
        int heavy = draws.heavy().length;
        String origin = "Estimated from the shortest paths that start at " + sample.size() + " random nodes of the " + n
                + (heavy == 0 ? "." : ", and at the " + heavy + " that count most.");
        int missed = sums.relabelled.nodesInComponentsWithout(sample.sources(), game.nearArcs(), scaled.source());
        return Optional.of(withMissedNodes(withVerdict(sample, origin), missed));
    }

    /**
     * Until the top is steady, for kernels that draw so many random targets for each source, and take blocks of so many
     * sources. All nodes must weigh the same. Gives nothing if all the sources are not enough, or a kernel gives up.
     */
    public Optional<List<Ranking>> samplePairs(Kernel.Factory factory, int targets, int blockSize) {
        int first = LEAST_BLOCKS * blockSize;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        List<double[]> nothing = Collections.nCopies(sums.values, new double[names.size()]);
        SourceSample sample =
                new SourceSample(sums, new SourceDraws(ones, ones, first, options.seed()), factory, 1, nothing, false);
        if (first > n || !untilSteady(sample, first, n, count -> blockSize)) {
            return Optional.empty();
        }
        long pairs = (long) sample.size() * targets;
        return Optional.of(withVerdict(sample, "Estimated from the shortest paths of " + pairs + " random pairs."));
    }

    /** By value, the part of each score that is not sampled. */
    private List<double[]> known(SourceKernels game, SourceDraws draws) {
        List<SourceSums.Sum> exact = new ArrayList<>();
        for (int value = 0; value < sums.values; value++) {
            exact.add(SourceSums.Sum.toEveryone(names.size(), game.toEveryone(value)));
        }
        if (game.nearArcs() > 0) {
            add(sums.inLargeBlocks().overAll("Measuring short distances", game.near(draws.light(), 1)), exact);
        }
        int[] heavy = draws.heavy();
        if (heavy.length > 0) {
            add(wholeSums(game, heavy), exact);
        }
        return exact.stream().map(SourceSums.Sum::scores).toList();
    }

    private static void add(List<SourceSums.Sum> terms, List<SourceSums.Sum> totals) {
        for (int value = 0; value < totals.size(); value++) {
            totals.set(value, totals.get(value).plus(terms.get(value)));
        }
    }

    /** All that involves these sources. A path between two of them is found from both, so each pays half. */
    private List<SourceSums.Sum> wholeSums(SourceKernels game, int[] sources) {
        double[] ofSource = new double[n];
        double[] ofTarget = game.weights().clone();
        for (int label : sources) {
            ofSource[label] = ofTarget[label];
            ofTarget[label] /= 2;
        }
        return sums.over(task, sources, game.whole(new EndWeights(ofSource, ofTarget)));
    }

    /** The exact scores if at most half the nodes have any weight, since only those need a search. */
    private Optional<List<Ranking>> exactIfSparse(SourceKernels game) {
        double[] weights = game.weights();
        int[] sources =
                IntStream.range(0, n).filter(label -> weights[label] > 0).toArray();
        if (sources.length == 0 || sources.length > n / 2) {
            return Optional.empty();
        }
        List<Ranking> rankings = new ArrayList<>();
        for (SourceSums.Sum sum : wholeSums(game, sources)) {
            rankings.add(Ranking.exact(
                    names, sum.plus(game.toEveryone(rankings.size())).scores()));
        }
        return Optional.of(rankings);
    }

    /** Grows a sample from {@code first} sources to about {@code most} at most, and returns whether its top became steady. */
    private boolean untilSteady(SourceSample sample, int first, int most, IntUnaryOperator blockSizeOfRound) {
        return new SamplingLoop(first, MOST_GROWTH).runOrGiveUp(new SamplingLoop.Sample() {
            @Override
            public long growTo(long size) {
                int more = (int) size - sample.size();
                int blockSize = blockSizeOfRound.applyAsInt(more);
                int inWholeBlocks = (more + blockSize - 1) / blockSize * blockSize;
                sample.draw("Sampling until the top is steady", Math.min(n - sample.size(), inWholeBlocks), blockSize);
                return sample.size();
            }

            @Override
            public double sizeWanted() {
                if (sample.gaveUp()) {
                    return Double.POSITIVE_INFINITY;
                }
                double wanted = 0;
                for (Ranking ranking : sample.estimates(names)) {
                    wanted = Math.max(wanted, steadiness(ranking, sample).sizeForSteady());
                }
                return wanted;
            }

            @Override
            public long largestSize() {
                return most;
            }
        });
    }

    private Steadiness steadiness(Ranking ranking, SourceSample sample) {
        return new Steadiness(shown.apply(ranking), options.top(), sample.size());
    }

    private List<Ranking> withVerdict(SourceSample sample, String origin) {
        return sample.estimates(names).stream()
                .map(ranking ->
                        ranking.withTypedNote(steadiness(ranking, sample).note(origin)))
                .toList();
    }

    private List<Ranking> withMissedNodes(List<Ranking> rankings, int missed) {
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
