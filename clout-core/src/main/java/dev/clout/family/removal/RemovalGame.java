package dev.clout.family.removal;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.NodeWeights;
import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
import dev.clout.game.Coalition;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.game.Worth;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.GoalObjective;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A group is worth what the network loses without it. Direction is refused in outbreak, and else ignored.
 *
 * <ul>
 *   <li>Disruption: the pairs that a path joins in G, but not in G − C. These are the joint failures of Aadithya,
 *       Ravindran, Michalak and Jennings, <i>Efficient Computation of the Shapley Value for Centrality in Networks</i>,
 *       2010, section 1. Its best group solves the critical node problem.
 *   <li>Outbreak: the expected cases averted when C is immune. The first case is a uniformly random node, and each edge
 *       transmits once, with its probability. This is the vaccination example of Michalak's talk <i>Game-Theoretic
 *       Network Centrality</i>.
 *   <li>Dismantling: the weight of G's largest component, less that of G − C's.
 * </ul>
 *
 * <p>Enumerated while that is quick, and otherwise sampled, a pass over a permutation costing O(n + m).
 */
public final class RemovalGame implements ConditionalGame, OwenGame, Assigning {
    private static final int MOST_ENUMERATED = 22;

    /** Scores are exact if going through every group in every live graph takes no more than this. */
    static final WorkLimit ENUMERATION = WorkLimit.ofSteps(5e8);

    private final Percolation.Kind kind;

    /** Every edge's; empty to take the graph's own. */
    private final OptionalDouble probability;

    private final PlayerKind players;
    private final @Nullable PerNode nodeWeights;

    private RemovalGame(
            Percolation.Kind kind, OptionalDouble probability, PlayerKind players, @Nullable PerNode nodeWeights) {
        this.kind = kind;
        this.probability = probability;
        this.players = players;
        this.nodeWeights = nodeWeights;
    }

    public static Game disruption() {
        return new RemovalGame(Percolation.Kind.DISRUPTION, OptionalDouble.of(1), PlayerKind.NODES, null);
    }

    public static Game dismantling() {
        return new RemovalGame(Percolation.Kind.DISMANTLING, OptionalDouble.of(1), PlayerKind.NODES, null);
    }

    /** With one probability for every edge, or else the graph's own. */
    public static Game outbreak(OptionalDouble probability) {
        if (!(probability.orElse(0) >= 0 && probability.orElse(0) <= 1)) {
            throw new IllegalArgumentException("a probability must be from 0 to 1, not " + probability.getAsDouble());
        }
        return new RemovalGame(Percolation.Kind.OUTBREAK, probability, PlayerKind.NODES, null);
    }

    @Override
    public PlayerKind players() {
        return players;
    }

    @Override
    public Game onEdges() {
        return new RemovalGame(kind, probability, PlayerKind.EDGES, nodeWeights);
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new RemovalGame(kind, probability, players, weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        Percolation model = model(graph);
        Players left = new Players(players.names(graph), given);
        int count = left.nodes().length;
        if (options.samples().isEmpty()
                && count <= MOST_ENUMERATED
                && LiveGraphs.areFew(model)
                && Math.scalb(model.steps(), count + model.uncertainEdges()) <= options.steps(ENUMERATION)) {
            Worth added = left.added(new ExactWorth(model, LiveGraphs.all(model)));
            return left.toNodes(Enumeration.ofAll(count, added).rank(left.names(), values, options));
        }
        return left.toNodes(
                Sampler.rank(left.names(), new RemovalMarginals(model, given, left.nodes()), values, options));
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        Percolation model = model(graph);
        if (LiveGraphs.areFew(model)
                && Owen.isEnumerated(teams, Math.scalb(model.steps(), model.uncertainEdges()), options)) {
            return Owen.enumerate(graph.names(), teams, new ExactWorth(model, LiveGraphs.all(model)), options);
        }
        BitSet none = new BitSet();
        int[] everyone = new Players(graph.names(), none).nodes();
        return Owen.sample(graph.names(), teams, new RemovalMarginals(model, none, everyone), options);
    }

    private record ExactWorth(Percolation model, LiveGraphs worlds) implements Worth {
        @Override
        public double of(Coalition coalition) {
            return worlds.loss(model.newCounter(), coalition.toBitSet(), 0, worlds.count());
        }
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Losses.of(model(graph), group, new int[0], options).byPrefix().get(0);
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        Percolation model = model(graph);
        return new GoalObjective(
                model.players, options, (problem, inner) -> RemovalObjective.of(model, problem, inner));
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return Assignment.pieces(graph, players, group);
    }

    private Percolation model(Graph graph) {
        if (kind == Percolation.Kind.OUTBREAK && graph.isDirected()) {
            throw new InputException(Note.error(
                            Note.Kind.INPUT, "outbreak needs contacts that go both ways, and this graph is directed.")
                    .advising("Add ", Setting.UNDIRECTED, ", or use ", Setting.GAME.is("influence"), "."));
        }
        if (probability.isEmpty() && graph.weights() != Weights.PROBABILITY) {
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    "outbreak needs the chance that an edge transmits, as in ",
                    Setting.PROBABILITY.is("0.1"),
                    ", or ",
                    Setting.WEIGHTS.is("probability")));
        }
        return new Percolation(graph, kind, probability, players, NodeWeights.of(nodeWeights, graph));
    }
}
