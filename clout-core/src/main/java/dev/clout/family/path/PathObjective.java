package dev.clout.family.path;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.search.cover.SampledBound;
import dev.clout.search.cover.SetObjective;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A betweenness game for the search: a cover of sampled paths, polished with exact gains where those are affordable.
 * The worths that it reports are exact on all but large graphs.
 */
final class PathObjective implements Searchable {
    private static final double COVER_STEPS = 1e9;

    /** Reported worths are exact if all the searches take no more steps than this, at an effort of 1. */
    private static final double EXACT_STEPS = 6e9;

    private static final double SAMPLED_STEPS = 2e9;
    private static final int LEAST_SOURCES = 128;

    private final ShortestPaths paths;
    private final SoloObjective sums;
    private final SizeFactor factor;
    private @Nullable SetObjective cover;

    /** The objective of a game, which is a cover of paths unless f or g may be negative. {@code sums} is it without g. */
    static Objective of(
            ShortestPaths paths, ConditionalGame game, ConditionalGame sums, Graph graph, SizeFactor factor) {
        double steps = graph.nodeCount() * paths.searchSteps() * (graph.out().hasWeights() ? 5 : 2);
        return paths.worth.decay.isFalling() && factor.isNeverNegative(graph.nodeCount())
                ? new PathObjective(paths, new SoloObjective(sums, graph, steps), factor)
                : new SoloObjective(game, graph, steps);
    }

    private PathObjective(ShortestPaths paths, SoloObjective sums, SizeFactor factor) {
        this.paths = paths;
        this.sums = sums;
        this.factor = factor;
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
        PathSample sample = new PathSample(paths, options);
        cover = new SetObjective(sample.system, SizeFactor.one(), COVER_STEPS);
        Solution found = cover.search(problem, options);
        double sampled = Double.isFinite(sample.largestTerm)
                ? SampledBound.of(found.bound(), sample.largestTerm)
                : Double.POSITIVE_INFINITY;
        double certain = bound(problem, options);
        SwapSearch polish = new SwapSearch(this, problem, certain, options);
        int[] members =
                polish.isAffordable() ? polish.from(cover.order(problem, found.members(), options)) : found.members();
        return sampled < certain
                ? new Solution(members, sampled, SampledBound.CONFIDENCE)
                : new Solution(members, certain, 1);
    }

    /** In plain betweenness, all the pairs that the lightest possible members leave outside. */
    @Override
    public double bound(Problem problem, Options options) {
        if (!paths.worth.isShare()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] rising = paths.weight.clone();
        Arrays.sort(rising);
        double sum = 0;
        double pairs = 0;
        for (int i = paths.players.atEnd(0) == PathPlayers.NOBODY ? 0 : problem.size(); i < rising.length; i++) {
            pairs += sum * rising[i];
            sum += rising[i];
        }
        return 2 * paths.perSearch * pairs;
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        return cover == null || members.length * steps(members.length) <= COVER_STEPS
                ? Searchable.super.order(problem, members, options)
                : cover.order(problem, members, options);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        int n = paths.weight.length;
        int sources = (int) Math.max(LEAST_SOURCES, options.effort() * SAMPLED_STEPS / paths.searchSteps());
        boolean isExact = sources >= n || n * paths.searchSteps() <= EXACT_STEPS * options.effort();
        List<Estimate> worths = paths.prefixes(
                problem.given(), order, isExact ? options.withoutSamples() : options.withSamples(sources));
        String note = "The worths are estimated from the shortest paths that start at " + sources
                + " random nodes. 'clout group' gives an exact one, which takes longer.";
        return new Account(worths.subList(1, worths.size()), isExact ? List.of() : List.of(note));
    }
}
