package dev.clout.family.component;

import dev.clout.family.removal.RemovalGame;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.SwapAnnealing;

/** The gatekeeper games for the search. */
final class GatekeeperObjective extends ComponentObjective {
    private final Graph graph;
    private final GatekeeperGame game;

    GatekeeperObjective(Graph graph, GatekeeperGame game, ComponentRule rule) {
        super(Multigraph.of(graph), rule);
        this.graph = graph;
        this.game = game;
    }

    /** Σ size² is twice the connected pairs and the nodes left, so the most balanced removal is the one that disrupts most. */
    @Override
    int[] start(Problem problem, double bound, Options options) {
        if (game == GatekeeperGame.BALANCE) {
            return Searchable.of(RemovalGame.disruption(), graph, problem, options)
                    .search(problem, options)
                    .members();
        }
        return new SwapAnnealing(this, () -> new SplinterTracker(rows), problem, options)
                .from(greedy(problem, options), bound);
    }
}
