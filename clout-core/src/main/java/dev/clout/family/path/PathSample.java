package dev.clout.family.path;

import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.cover.SampledCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Random shortest paths, as sets of the players on them, whose weights make a group's covered weight an unbiased estimate
 * of the paths that meet it. They come from {@link SourcePaths}, or from {@link PairPaths} where that gives a much
 * tighter bound. A set omits the path's ends, so the cover counts paths that end in the group although the game does
 * not. It is never below the game, which keeps its bound true.
 */
final class PathSample {
    static final String TASK = "Sampling shortest paths";

    /** The searches from the sources may take this much, at an effort of 1. */
    static final WorkLimit SEARCHES = WorkLimit.ofSteps(3.6e9);

    /** Searches between pairs may take this much instead. */
    static final WorkLimit PAIRS = WorkLimit.ofSteps(2e9);

    private static final int LEAST_SOURCES = 256;

    /** Pairs give fewer paths, so they are taken only if they make the largest term this many times smaller. */
    private static final double LEAST_SAVING = 4;

    /** The reported worths come from one fresh source for so many in a sample of pairs. */
    private static final int SOURCES_PER_FRESH = 4;

    final SampledCover cover;

    /** The same paths, valued as the game values them. */
    final SampledPaths paths;

    /** What drew the paths, and from how many sources, if they came from pairs. */
    private final @Nullable PairPaths pairs;

    private final int pairSources;

    /** {@code weight} is by label. */
    static PathSample draw(ShortestPaths all, double[] weight, Options options) {
        double[] emphasis = emphasis(weight);
        long searches = options.samples()
                .orElse((long) Math.max(LEAST_SOURCES, options.effort() * options.steps(SEARCHES) / all.searchSteps()));
        SourcePaths bySource = new SourcePaths(all, weight, emphasis, (double) searches);
        double term = bySource.largestTerm();
        boolean mayTakePairs = term > 0
                && options.samples().isEmpty()
                && !all.worth.countsPaths
                && !all.relabelled.out().hasLengths();
        Optional<PathSample> fromPairs =
                mayTakePairs ? fromPairs(all, new PairPaths(all, weight, emphasis), term, options) : Optional.empty();
        return fromPairs.orElseGet(() -> new PathSample(
                all,
                bySource.draw(options),
                term == 0 || all.worth.isShare() ? term : Double.POSITIVE_INFINITY,
                null,
                0));
    }

    /**
     * By label, how much more often than a usual node it is drawn; 0 if it weighs nothing. Half of all draws follow the
     * weights and half ignore them, so that heavy nodes neither escape the sample nor take all of it.
     */
    static double[] emphasis(double[] weight) {
        double mean = Arrays.stream(weight).filter(w -> w > 0).average().orElse(1);
        return Arrays.stream(weight).map(w -> w > 0 ? (w / mean + 1) / 2 : 0).toArray();
    }

    private static Optional<PathSample> fromPairs(
            ShortestPaths all, PairPaths pairs, double termOfSources, Options options) {
        int sources = pairs.affordableSources(options.effort() * options.steps(PAIRS), options);
        double term = pairs.largestTerm(sources);
        // The decay never rises, so no pair is worth more than one of neighbours.
        return LEAST_SAVING * term > termOfSources
                ? Optional.empty()
                : pairs.draw(sources, "pairs", options)
                        .map(blocks -> new PathSample(all, blocks, term * all.worth.decay.at(1), pairs, sources));
    }

    private PathSample(
            ShortestPaths all, PathBlock[] blocks, double largestSource, @Nullable PairPaths pairs, int pairSources) {
        this.pairs = pairs;
        this.pairSources = pairSources;
        StoredSets sets = new StoredSets(all.playerCount);
        Arrays.stream(blocks).forEach(block -> sets.add(block.sets()));
        double[] weights = new double[sets.count()];
        int[] ends = new int[2 * sets.count()];
        int filled = 0;
        for (PathBlock block : blocks) {
            System.arraycopy(block.weights(), 0, weights, filled, block.weights().length);
            System.arraycopy(block.ends(), 0, ends, 2 * filled, block.ends().length);
            filled += block.weights().length;
        }
        SetSystem system = sets.toSystem(weights);
        cover = new SampledCover(
                system, 1, Math.max(Arrays.stream(weights).max().orElse(0), largestSource));
        paths = new SampledPaths(system.itemsOf(), weights, ends);
    }

    /** As {@link SampledCover#search}, but the group allows for the paths that end in it. */
    Solution search(Problem problem, double certain, Options options) {
        Solution found = MergedPaths.search(cover, paths, problem, certain, options);
        return found.withMembers(paths.allowingForEnds(problem, found.members(), options));
    }

    /** About the standard error of a group's worth on these paths, as a share of that worth. */
    double relativeError(BitSet group, Options options) {
        return Math.sqrt(cover.largestTerm() / Math.max(Double.MIN_NORMAL, paths.worth(group, options)));
    }

    /** The worths along an order from fresh pairs, if this sample is of pairs and they serve. */
    Optional<Account> account(Problem problem, int[] order, Options options) {
        int sources = PairPaths.inWholeBlocks(pairSources / SOURCES_PER_FRESH);
        Note note = onWorths("of " + (long) sources * PairPaths.TARGETS + " random pairs");
        return Optional.ofNullable(pairs)
                .flatMap(fresh -> fresh.prefixes(problem.given(), order, sources, options))
                .map(worths -> new Account(worths, List.of(note)));
    }

    static Note onWorths(String whichPaths) {
        return Note.info(
                Note.Kind.SAMPLING,
                "The worths are estimated from the shortest paths " + whichPaths
                        + ". Asking for the worth of this group alone gives an exact one, which takes longer.");
    }

    /** The members, each being the one that adds most to those before it on these paths. */
    int[] order(Problem problem, int[] members, Options options) {
        return paths.isOvercounted(problem, members)
                ? paths.order(problem, members, options)
                : cover.sets().order(problem, members, options);
    }
}
