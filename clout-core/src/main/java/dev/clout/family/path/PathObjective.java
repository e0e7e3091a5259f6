package dev.clout.family.path;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.GoalObjective;
import dev.clout.search.Lazy;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A betweenness game for the search: a cover of sampled paths, polished with exact gains where those are affordable.
 * The worths that it reports are exact on all but large graphs.
 */
final class PathObjective implements Searchable {
    /** A group is put in order by exact gains if that takes no more than this, and else by the sampled paths. */
    static final WorkLimit EXACT_ORDER = WorkLimit.ofSteps(1e9);

    /** At an effort of 1, reported worths are exact if all the searches take no more than this. */
    static final WorkLimit EXACT_WORTHS = WorkLimit.ofSteps(6e9);

    /** Else they come from as many sources as take this much. */
    static final WorkLimit SAMPLED_WORTHS = WorkLimit.ofSteps(2e9);

    /** Exact gains that take no more than this, at an effort of 1, polish even the group of a precise sample. */
    static final WorkLimit CHEAP_GAINS = WorkLimit.ofSteps(2e7);

    /**
     * A sample is precise if a worth's error is at most this share of it. Rival groups share most of their paths, so
     * the wrong choice between them loses far less.
     */
    private static final double HARMLESS_ERROR = 0.003;

    private static final int LEAST_SOURCES = 128;

    private final ShortestPaths paths;
    private final SoloObjective sums;
    private final SizeFactor factor;

    /** By label, the nodes' weights as ends of paths. A given node's own paths never count, so its weight is 0. */
    private final double[] endWeights;

    /** Not drawn where every group can be tried. */
    private final Lazy<PathSample> sample;

    private final ExactWorths exact;

    /** The objective of a game, which is a cover of paths unless f or g may be negative. {@code sums} is it without g. */
    static Objective of(
            ShortestPaths paths,
            ConditionalGame game,
            ConditionalGame sums,
            Graph graph,
            SizeFactor factor,
            Options options) {
        double steps = graph.nodeCount() * paths.searchSteps() * (graph.out().hasWeights() ? 5 : 2);
        SoloObjective solo = new SoloObjective(sums, graph, steps);
        return paths.worth.decay.isFalling() && factor.isNeverNegative(graph.nodeCount())
                ? new GoalObjective(
                        paths.playerCount,
                        options,
                        (problem, inner) -> new PathObjective(paths, solo, factor, problem.given(), inner))
                : new SoloObjective(game, graph, steps);
    }

    private PathObjective(ShortestPaths paths, SoloObjective sums, SizeFactor factor, BitSet given, Options options) {
        this.paths = paths;
        this.sums = sums;
        exact = new ExactWorths(paths);
        this.factor = factor;
        endWeights = IntStream.range(0, paths.weight.length)
                .mapToDouble(v -> paths.players.atEnd(v) != PathPlayers.NOBODY && given.get(paths.players.atEnd(v))
                        ? 0
                        : paths.weight[v])
                .toArray();
        sample = new Lazy<>(() -> PathSample.draw(paths, endWeights, options));
    }

    @Override
    public double worth(BitSet group, Options options) {
        return steps(0) <= options.steps(CHEAP_GAINS) ? paths.worth(group, options) : exact.of(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return sums.gains(group, outsiders, options);
    }

    @Override
    public double steps(int outsiders) {
        return sums.steps(outsiders);
    }

    @Override
    public double scale(int size) {
        return factor.of(size, paths.playerCount);
    }

    @Override
    public Solution search(Problem problem, Options options) {
        double certain = bound(problem, options);
        Solution found = sample.get().search(problem, certain, options);
        int[] members = found.members();
        SwapSearch polish = new SwapSearch(this, problem, certain, options);
        if (polish.isAffordable() && mayGainByPolish(problem, members, options)) {
            return found.withMembers(polish.from(sampledOrder(problem, members, options)));
        }
        if (problem.isPlainCount() && hasExactWorths(options) && !hasExactOrder(members, options)) {
            // The group is about to be compared and then reported, and one round of searches serves both.
            exact.along(problem, sampledOrder(problem, members, options), options);
        }
        return found;
    }

    /** Exact gains can only correct the sample's error. Where they are dear, they are spared if that error is small. */
    private boolean mayGainByPolish(Problem problem, int[] members, Options options) {
        return steps(problem.candidates().length) <= options.steps(CHEAP_GAINS) * options.effort()
                || sample.get().relativeError(problem.with(members), options) * options.effort() > HARMLESS_ERROR;
    }

    /** The sampled paths give a start, which exact worths correct where they are affordable. */
    @Override
    public Solution cheapest(Problem problem, Options options) {
        Solution found = sample.get().cover.cheapest(problem, bound(problem.withoutTarget(), options), options);
        if (!new SwapSearch(this, problem, 0, options).isAffordable()) {
            return found;
        }
        Problem started =
                problem.withStart(found.missesTarget() ? new int[0] : sampledOrder(problem, found.members(), options));
        Solution exact = Searchable.super.cheapest(started, options);
        return exact.missesTarget() || exact.leastCost() >= found.leastCost()
                ? exact
                : found.withMembers(exact.members());
    }

    private int[] sampledOrder(Problem problem, int[] members, Options options) {
        return sample.get().order(problem, members, options);
    }

    /** In plain betweenness, all the pairs that the lightest possible members leave outside. */
    @Override
    public double bound(Problem problem, Options options) {
        if (!paths.worth.isShare()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] rising = endWeights.clone();
        Arrays.sort(rising);
        double sum = 0;
        double pairs = 0;
        for (int i = paths.players.atEnd(0) == PathPlayers.NOBODY
                        ? 0
                        : problem.given().cardinality() + problem.limits().fewest();
                i < rising.length;
                i++) {
            pairs += sum * rising[i];
            sum += rising[i];
        }
        return 2 * paths.perSearch * pairs;
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        return hasExactOrder(members, options)
                ? Searchable.super.order(problem, members, options)
                : sampledOrder(problem, members, options);
    }

    private boolean hasExactOrder(int[] members, Options options) {
        return members.length * steps(members.length) <= options.steps(EXACT_ORDER);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        if (hasExactWorths(options)) {
            return new Account(exact.along(problem, order, options), List.of());
        }
        return sample.get().account(problem, order, options).orElseGet(() -> fromSources(problem, order, options));
    }

    private Account fromSources(Problem problem, int[] order, Options options) {
        int sources = reportedSources(options);
        List<Estimate> worths = paths.prefixes(problem.given(), order, options.withSamples(sources));
        Note note = PathSample.onWorths("that start at " + sources + " random nodes");
        return new Account(worths, worths.get(order.length).isExact() ? List.of() : List.of(note));
    }

    private boolean hasExactWorths(Options options) {
        int n = paths.weight.length;
        return reportedSources(options) >= n
                || n * paths.searchSteps() <= options.steps(EXACT_WORTHS) * options.effort();
    }

    private int reportedSources(Options options) {
        return (int) Math.max(LEAST_SOURCES, options.effort() * options.steps(SAMPLED_WORTHS) / paths.searchSteps());
    }
}
