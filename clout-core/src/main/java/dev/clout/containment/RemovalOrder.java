package dev.clout.containment;

import dev.clout.family.component.GatekeeperGame;
import dev.clout.family.distance.ClosenessGame;
import dev.clout.family.path.BetweennessGame;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.reduction.Trials;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes that a method would remove, in order. */
final class RemovalOrder {
    /** Greedy removal tries as many nodes as make this much work when each takes one product with the matrix. */
    static final WorkLimit GREEDY_PRODUCTS = WorkLimit.ofSteps(1 << 20);

    private static final int LEAST_CANDIDATES = 4;
    private static final double TIE = 1e-9;

    private final int[] nodes;
    private final List<Note> notes;

    private RemovalOrder(int[] nodes, List<Note> notes) {
        this.nodes = nodes;
        this.notes = notes;
    }

    int[] nodes() {
        return nodes;
    }

    List<Note> notes() {
        return notes;
    }

    static RemovalOrder choose(Graph graph, ContainMethod method, int count, Options options) {
        return switch (method) {
            case GATEKEEPER -> best(graph, GatekeeperGame.COMPONENTS, Semivalue.shapley(), count, options);
            case GATEKEEPER_BALANCE -> best(graph, GatekeeperGame.BALANCE, Semivalue.shapley(), count, options);
            case BETWEENNESS -> best(graph, betweenness(), Semivalue.solo(), count, options);
            case CLOSENESS -> best(graph, closeness(graph), Semivalue.solo(), count, options);
            case EIGENVECTOR -> top(byEigenvector(graph, new int[0]), count);
            case GREEDY_INFLUENCE -> greedyInfluence(graph, count, options);
            case DEGREE -> top(byDegree(graph), count);
            case GREEDY_EIGENVALUE -> greedyEigenvalue(graph, count, options);
        };
    }

    private static Game betweenness() {
        return BetweennessGame.betweenness(Decay.none(), SizeFactor.one());
    }

    private static Game closeness(Graph graph) {
        return Components.strong(graph).count() == 1
                ? ClosenessGame.farness(SizeFactor.one())
                : ClosenessGame.closeness(Decay.reciprocal(), SizeFactor.one());
    }

    private static RemovalOrder best(Graph graph, Game game, Semivalue value, int count, Options options) {
        return top(game.rank(graph, List.of(value), options).get(0), count);
    }

    private static RemovalOrder top(Ranking ranking, int count) {
        return new RemovalOrder(
                IntStream.rangeClosed(1, count).map(ranking::nodeAt).toArray(), ranking.typedNotes());
    }

    private static Ranking byDegree(Graph graph) {
        double[] degrees = new double[graph.nodeCount()];
        Arrays.setAll(degrees, node -> graph.out().degree(node) + graph.in().degree(node));
        return Ranking.exact(graph.names(), degrees);
    }

    private static Ranking byEigenvector(Graph graph, int[] removed) {
        return Ranking.exact(graph.names(), Spectrum.of(graph, removed).leverage());
    }

    private static RemovalOrder greedyInfluence(Graph graph, int count, Options options) {
        Influence.Choice choice = Influence.independentCascade(Probabilities.automatic())
                .maximize(graph, count, options.withoutSamples());
        return new RemovalOrder(
                choice.nodes().stream().mapToInt(node -> node).toArray(),
                List.of(Note.info(Note.Kind.PROOF, choice.note())));
    }

    private static long greedyTries(Graph graph, Options options) {
        return Math.max(
                LEAST_CANDIDATES,
                (long) options.steps(GREEDY_PRODUCTS)
                        / ((long) graph.nodeCount() + graph.out().arcCount()));
    }

    /** The steps of one product with the matrix for each node that a greedy removal tries. */
    static long greedySteps(Graph graph, Options options) {
        return Math.min(graph.nodeCount(), greedyTries(graph, options))
                * ((long) graph.nodeCount() + graph.out().arcCount());
    }

    private static RemovalOrder greedyEigenvalue(Graph graph, int count, Options options) {
        int n = graph.nodeCount();
        long tries = greedyTries(graph, options);
        int[] removed = new int[0];
        BitSet gone = new BitSet(n);
        while (removed.length < count) {
            int[] before = removed;
            int[] candidates = IntStream.rangeClosed(1, n)
                    .map(byEigenvector(graph, before)::nodeAt)
                    .filter(node -> !gone.get(node))
                    .limit(tries)
                    .toArray();
            List<Double> radii = Trials.run(
                    "choosing removal " + (before.length + 1),
                    candidates.length,
                    i -> Spectrum.of(graph, append(before, candidates[i])).radius(),
                    options);
            int best = 0;
            for (int i = 1; i < radii.size(); i++) {
                best = radii.get(i) < radii.get(best) * (1 - TIE) ? i : best;
            }
            removed = append(before, candidates[best]);
            gone.set(candidates[best]);
        }
        String note = "To save time, each step tried only the " + tries + " nodes of highest eigenvector centrality.";
        return new RemovalOrder(removed, tries < n ? List.of(Note.info(Note.Kind.LIMIT, note)) : List.of());
    }

    private static int[] append(int[] nodes, int node) {
        int[] longer = Arrays.copyOf(nodes, nodes.length + 1);
        longer[nodes.length] = node;
        return longer;
    }
}
