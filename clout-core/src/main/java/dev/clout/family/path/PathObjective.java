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

    private static final int LEAST_SOURCES = 128;

    private final ShortestPaths paths;
    private final SoloObjective sums;
    private final SizeFactor factor;

    /** By label, the nodes' weights as ends of paths. A given node's own paths never count, so its weight is 0. */
    private final double[] endWeights;

    /** Not drawn where every group can be tried. */
    private final Lazy<PathSample> sample;

    /** The objective of a game, which is a cover of paths unless f or g may be negative. {@code sums} is it without g. */
    static Objective of(
            ShortestPaths paths,
            ConditionalGame game,
            ConditionalGame sums,
            Graph graph,
            SizeFactor factor,
            Options options) {
        double steps = graph.nodeCount() * paths.searchSteps() * (graph.out().hasWeights() ? 5 : 2);
        SoloObjective exact = new SoloObjective(sums, graph, steps);
        return paths.worth.decay.isFalling() && factor.isNeverNegative(graph.nodeCount())
                ? new GoalObjective(
                        paths.playerCount,
                        options,
                        (problem, inner) -> new PathObjective(paths, exact, factor, problem.given(), inner))
                : new SoloObjective(game, graph, steps);
    }

    private PathObjective(ShortestPaths paths, SoloObjective sums, SizeFactor factor, BitSet given, Options options) {
        this.paths = paths;
        this.sums = sums;
        this.factor = factor;
        endWeights = IntStream.range(0, paths.weight.length)
                .mapToDouble(v -> paths.players.atEnd(v) != PathPlayers.NOBODY && given.get(paths.players.atEnd(v))
                        ? 0
                        : paths.weight[v])
                .toArray();
        sample = new Lazy<>(() -> new PathSample(paths, endWeights, options));
    }

    @Override
    public double worth(BitSet group, Options options) {
        return paths.worth(group, options);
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
        Solution found = sample.get().cover.search(problem, certain, options);
        int[] members = sample.get().paths.allowingForEnds(problem, found.members(), options);
        SwapSearch polish = new SwapSearch(this, problem, certain, options);
        return found.withMembers(
                polish.isAffordable() ? polish.from(sampledOrder(problem, members, options)) : members);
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
        return members.length * steps(members.length) <= options.steps(EXACT_ORDER)
                ? Searchable.super.order(problem, members, options)
                : sampledOrder(problem, members, options);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        int n = paths.weight.length;
        int sources =
                (int) Math.max(LEAST_SOURCES, options.effort() * options.steps(SAMPLED_WORTHS) / paths.searchSteps());
        boolean isExact = sources >= n || n * paths.searchSteps() <= options.steps(EXACT_WORTHS) * options.effort();
        List<Estimate> worths = paths.prefixes(
                problem.given(), order, isExact ? options.withoutSamples() : options.withSamples(sources));
        String note = "The worths are estimated from the shortest paths that start at " + sources
                + " random nodes. Asking for the worth of this group alone gives an exact one, which takes longer.";
        return new Account(
                worths, worths.get(order.length).isExact() ? List.of() : List.of(Note.info(Note.Kind.SAMPLING, note)));
    }
}
