package dev.clout.family.marginal;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.Teams;
import dev.clout.game.Worth;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.List;
import java.util.stream.IntStream;

/** The Owen value of a game that has no closed form for it: enumerated while that is quick, and sampled beyond. */
public final class Owen {
    /** The value is enumerated up to this much work, and sampled beyond. */
    static final WorkLimit ENUMERATION = WorkLimit.ofSteps(1e9);

    /** However simple the game, a worth is taken to cost this many steps, so that at most 2^23 are enumerated. */
    private static final double LEAST_COST_OF_A_WORTH = 1e9 / (1 << 23);

    private Owen() {}

    /** Whether the options allow enumeration, and it is quick where one worth takes so many steps. */
    public static boolean isEnumerated(Teams teams, double stepsPerWorth, Options options) {
        double steps = OwenEnumeration.calls(teams) * Math.max(stepsPerWorth, LEAST_COST_OF_A_WORTH);
        return options.samples().isEmpty() && steps <= options.steps(ENUMERATION);
    }

    /** Exact scores. The worth is that of a group of all the nodes, the given ones included. */
    public static OwenValue enumerate(List<String> names, Teams teams, Worth worth, Options options) {
        return OwenValue.exact(names, teams, new OwenEnumeration(teams, worth).scores(options));
    }

    /**
     * Sampled scores. The sweeps are of all the nodes, and must be right for orders that are not uniformly random.
     *
     * @throws InputException if that would take too long
     */
    public static OwenValue sample(List<String> names, Teams teams, Sweeps sweeps, Options options) {
        boolean isSteep = IntStream.range(0, sweeps.players()).anyMatch(sweeps::isSteep);
        return new OwenSampler(names, teams, sweeps, isSteep, options).run();
    }

    /** For a game whose sweep costs about as much as one worth. */
    public static OwenValue of(List<String> names, Teams teams, Sweeps sweeps, Worth worth, Options options) {
        return isEnumerated(teams, (double) sweeps.steps(), options)
                ? enumerate(names, teams, worth, options)
                : sample(names, teams, sweeps, options);
    }

    /** The same where a worth is found by a sweep of the group's members alone. */
    public static OwenValue of(List<String> names, Teams teams, PrefixSweeps sweeps, Options options) {
        return of(names, teams, sweeps, sweeps::worth, options);
    }

    /** What one worth is taken to cost where nothing else is known: a search from every node. */
    public static long stepsPerWorth(Graph graph) {
        return 1000
                + graph.nodeCount() * ((long) graph.nodeCount() + graph.out().arcCount());
    }

    /** For a game that tells only its worths. It runs on this machine. */
    public static OwenValue byWorths(Graph graph, Game game, Teams teams, Options options) {
        long stepsPerWorth = stepsPerWorth(graph);
        Options inner = options.inOneBlock().withoutSamples();
        Options local = options.locally().withProgress(options.progress());
        Worth worth = group -> exactly(game.worth(graph, group.toBitSet(), inner));
        if (isEnumerated(teams, (double) stepsPerWorth, options)) {
            return enumerate(graph.names(), teams, worth, local);
        }
        // Nothing rules out steep marginals, and the orders are too few to show them.
        Sweeps sweeps = new FunctionMarginals(graph.nodeCount(), worth, stepsPerWorth);
        return new OwenSampler(graph.names(), teams, sweeps, true, local).run();
    }

    private static double exactly(Estimate worth) {
        if (!worth.isExact()) {
            throw new InputException(
                    "the Owen value needs exact worths, and this game samples its own. Use another game or value.");
        }
        return worth.value();
    }
}
