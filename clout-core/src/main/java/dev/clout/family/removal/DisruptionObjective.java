package dev.clout.family.removal;

import dev.clout.run.Options;
import dev.clout.search.Allowance;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.search.critical.CriticalNodes;
import dev.clout.search.critical.Network;
import dev.clout.search.critical.Remains;
import dev.clout.search.critical.WallSearch;

/** Disruption for the search: the critical node problem. */
final class DisruptionObjective extends RemovalObjective {
    DisruptionObjective(Percolation model, Problem problem, Options options) {
        super(model, problem, options);
    }

    @Override
    int[] choose(Problem problem, double most, Options options) {
        Allowance allowance = Allowance.of(problem);
        Network network = scaledNetwork(problem, allowance, edge -> true);
        int[] found = CriticalNodes.choose(network, allowance.amount(), options);
        if (!network.allows().test(found, new int[0])) {
            // Annealing knows nothing of teams, whereas the search for cuts keeps to every limit.
            int[] start = sites(fitted(problem, found, options));
            found = WallSearch.within(network, Remains.PAIRS, start, allowance.amount(), options);
        }
        int[] critical = fitted(problem, found, options);
        return problem.isPlainCount() && !problem.hasStart()
                ? critical
                : SwapSearch.polishing(this, problem, most, options).fromGreedy(critical);
    }

    /** Greedy choices see no cut of several members, so the search begins from cuts that meet the target. */
    @Override
    public Solution cheapest(Problem problem, Options options) {
        int[] sites = WallSearch.cheapest(
                network(problem, Allowance.ofMoney(problem)),
                Remains.PAIRS,
                new int[0],
                -problem.target().getAsDouble(),
                options);
        return super.cheapest(problem.withStart(players(sites)), options);
    }

    @Override
    String summary(Losses losses) {
        return "Connected pairs: " + change(losses);
    }
}
