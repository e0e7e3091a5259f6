package dev.clout.game.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.influence.Accuracy;
import dev.clout.family.influence.Spreading;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The influence game: v(C) is the expected number of nodes that end up active when a spread starts from C.
 *
 * <p>Chen and Teng, <i>Interplay between Social Influence and Network Centrality: A Comparative Study on Shapley
 * Centrality and Single-Node-Influence Centrality</i>, 2017.
 * The Shapley value is their Shapley centrality, and solo their single-node influence.
 *
 * <p>Scores are sampled from reverse-reachable sets, of which none is stored. With k = {@link Options#top()}, it takes
 * O(ℓ · n log n / (ε² · k-th score)) sets at most, and 24 bytes a node for each thread.
 */
public final class Influence implements ConditionalGame, OwenGame {
    private static final Accuracy USUAL = new Accuracy(0.1, 1);

    private final Function<Graph, Spreading> model;
    private final Accuracy accuracy;
    private final @Nullable PerNode nodeWeights;

    /**
     * Seeds in the order chosen.
     *
     * @param nodes their node numbers
     * @param note how they were chosen, and what is guaranteed
     * @param provedRatio their spread is at least this share of the best possible, with probability 1 − 1/n^ℓ
     */
    public record Choice(List<Integer> nodes, String note, OptionalDouble provedRatio) {
        /** Seeds of which nothing is proved. */
        public Choice(List<Integer> nodes, String note) {
            this(nodes, note, OptionalDouble.empty());
        }
    }

    private Influence(Function<Graph, Spreading> model, Accuracy accuracy, @Nullable PerNode nodeWeights) {
        this.nodeWeights = nodeWeights;
        this.model = model;
        this.accuracy = accuracy;
    }

    /** Each arc passes influence on with its probability, independently. */
    public static Influence independentCascade(Probabilities probabilities) {
        return new Influence(graph -> Spreading.cascade(graph, probabilities.on(graph)), USUAL, null);
    }

    /** A node follows once the weight of its active in-neighbours passes a uniformly random threshold. */
    public static Influence linearThreshold(Probabilities weights) {
        return new Influence(graph -> Spreading.threshold(graph, weights.on(graph)), USUAL, null);
    }

    /** Any triggering model. */
    public static Influence of(TriggeringModel model) {
        return new Influence(graph -> Spreading.own(graph, model::draw), USUAL, null);
    }

    /** The same game with the relative error ε, which is 0.1 at first. Halving it takes four times the sets. */
    public Influence withEpsilon(double epsilon) {
        return new Influence(model, new Accuracy(epsilon, accuracy.ell()), nodeWeights);
    }

    /** The same game with a guarantee that holds with probability 1 − 1/n^ℓ. At first ℓ is 1. */
    public Influence withEll(double ell) {
        return new Influence(model, new Accuracy(accuracy.epsilon(), ell), nodeWeights);
    }

    @Override
    public Influence withNodeWeights(PerNode weights) {
        return new Influence(model, accuracy, weights);
    }

    /** What each node counts; empty if all count 1. */
    public Optional<PerNode> nodeWeights() {
        return Optional.ofNullable(nodeWeights);
    }

    private NodeWeights weights(Graph graph) {
        return NodeWeights.of(nodeWeights, graph);
    }

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        return rank(graph, new BitSet(), values, options);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        if (graph.nodeCount() == 0) {
            return Collections.nCopies(values.size(), Ranking.exact(List.of(), new double[0]));
        }
        return model.apply(graph).rank(weights(graph), given, values, accuracy, options);
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        return model.apply(graph).owen(weights(graph), teams, accuracy, options);
    }

    /** By forward simulation, with {@link Options#samples()} runs if that is set. */
    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        List<Estimate> spreads = spreads(graph, group.stream().boxed().toList(), options);
        return spreads.isEmpty() ? Estimate.exact(0) : spreads.get(spreads.size() - 1);
    }

    /** The spread of the first one, the first two, … of these node numbers, by forward simulation. */
    public List<Estimate> spreads(Graph graph, List<Integer> seeds, Options options) {
        if (seeds.isEmpty()) {
            return List.of();
        }
        int[] nodes = seeds.stream()
                .mapToInt(node -> Objects.checkIndex(node, graph.nodeCount()))
                .toArray();
        return model.apply(graph).spreads(weights(graph), nodes, options);
    }

    /** Seeds for the largest spread: at least 1 − 1/e − ε of the best. It stores its sets, unlike ranking. */
    public Choice maximize(Graph graph, int count, Options options) {
        Objects.checkIndex(count - 1, graph.nodeCount());
        Spreading.ProvedSeeds seeds = model.apply(graph).maximize(weights(graph), count, accuracy, options);
        return new Choice(seeds.nodes(), seeds.note().toString(), OptionalDouble.of(seeds.ratio()));
    }

    /** A cover of stored reverse-reachable sets, enough to choose {@link Options#top()} seeds well. */
    @Override
    public Objective objective(Graph graph, Options options) {
        return model.apply(graph).objective(weights(graph), accuracy, options);
    }
}
