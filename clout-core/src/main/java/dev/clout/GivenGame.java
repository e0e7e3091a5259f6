package dev.clout;

import dev.clout.family.context.Explainable;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The game v(C ∪ S) − v(S) that the other nodes play once the nodes S are in. */
record GivenGame(Game game, List<String> members) implements Game, Explainable {
    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        BitSet given = given(graph);
        return conditional(graph, options).rank(graph, given, values, options).stream()
                .map(ranking -> ranking.without(given))
                .toList();
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        BitSet both = players().find(graph, members);
        Estimate before = game.worth(graph, both, options);
        both.or(group);
        return game.worth(graph, both, options).minus(before);
    }

    @Override
    public List<Part> parts(Graph graph, int node, Semivalue value, Options options) {
        return conditional(graph, options).parts(graph, given(graph), node, value, options);
    }

    @Override
    public Optional<Breakdown> breakdown(
            Graph graph, BitSet given, int player, Semivalue value, List<Semivalue> others, Options options) {
        if (!(conditional(graph, options) instanceof Explainable own)) {
            return Optional.empty();
        }
        return own.breakdown(graph, given, player, value, others, options)
                .map(all -> new Breakdown(all.ranking().without(given), all.parts(), all.otherScores()));
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new GivenGame(game.withNodeWeights(weights), members);
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        throw new IllegalArgumentException(
                "to pick with given nodes, pass the plain game and name them in Goal.withGiven");
    }

    @Override
    public PlayerKind players() {
        return game.players();
    }

    @Override
    public BitSet given(Graph graph) {
        BitSet given = players().find(graph, members);
        if (!given.isEmpty() && given.cardinality() == players().names(graph).size()) {
            throw new InputException("every " + players().noun() + " is given, so none is left to score. Give fewer.");
        }
        return given;
    }

    private ConditionalGame conditional(Graph graph, Options options) {
        if (game instanceof ConditionalGame own) {
            return own;
        }
        Options inner = options.inOneBlock();
        return CoalitionGame.of(
                group -> game.worth(graph, group.toBitSet(), inner).value());
    }
}
