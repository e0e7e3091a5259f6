package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.GoalObjective;
import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A model of spreading on one graph, which can be run backwards to rank and choose, or forwards to value a group. */
public final class Spreading {
    /** Rounding in a file's weights may carry their sum this far past 1. */
    private static final double SUM_SLACK = 1e-9;

    private final Graph graph;
    private final Triggers triggers;
    private final Supplier<Cascade.Model> forwards;
    private final boolean isSymmetricCascade;

    /** Draws one node's triggering set, as the public {@code TriggeringModel} does. */
    public interface OwnModel extends Serializable {
        void draw(Graph graph, int node, RandomGenerator random, IntConsumer trigger);
    }

    /** Seeds in the order chosen, whose spread is at least {@code ratio} times the best. */
    public record ProvedSeeds(List<Integer> nodes, double ratio, Note note) {}

    private Spreading(Graph graph, Triggers triggers, Supplier<Cascade.Model> forwards, boolean isSymmetricCascade) {
        this.graph = graph;
        this.triggers = triggers;
        this.forwards = forwards;
        this.isSymmetricCascade = isSymmetricCascade;
    }

    public static Spreading own(Graph graph, OwnModel model) {
        OwnTriggers triggers = new OwnTriggers(graph, model);
        return new Spreading(graph, triggers, () -> triggers, false);
    }

    public static Spreading cascade(Graph graph, ArcChances chances) {
        double[] shared = chances.byIndegree();
        Triggers triggers = shared != null && DartTriggers.canHold(shared)
                ? DartTriggers.cascade(chances.in, shared)
                : new CascadeTriggers(chances);
        return new Spreading(graph, triggers, () -> new LiveArcs(graph.out(), chances, false), chances.isSymmetric());
    }

    public static Spreading threshold(Graph graph, ArcChances weights) {
        for (int v = 0; v < graph.nodeCount(); v++) {
            if (weights.sumInto(v) > 1 + SUM_SLACK) {
                throw new InputException(Note.error(
                                Note.Kind.INPUT,
                                "under linear threshold the weights into a node may sum to at most 1, but those into '"
                                        + graph.name(v) + "' sum to " + weights.sumInto(v) + ". Scale them down.")
                        .advising("Or use ", Setting.PROBABILITY.is("wc"), " or ", Setting.MODEL.is("ic"), "."));
            }
        }
        double[] shared = weights.byIndegree();
        Triggers triggers = shared != null && DartTriggers.canHold(shared)
                ? DartTriggers.threshold(weights.in, shared)
                : new ThresholdTriggers(weights);
        return new Spreading(graph, triggers, () -> new LiveArcs(graph.out(), weights, true), false);
    }

    /** One ranking for each value, of the nodes outside {@code given}. */
    public List<Ranking> rank(
            NodeWeights weights, BitSet given, List<Semivalue> values, Accuracy accuracy, Options options) {
        List<Ranking> rankings =
                new Estimator(graph, triggers, roots(weights), given, values, accuracy, options).rank();
        for (int i = 0; i < values.size(); i++) {
            if (isSymmetricCascade
                    && given.isEmpty()
                    && weights.isNone()
                    && values.get(i).isShapley(graph.nodeCount())) {
                rankings.set(i, rankings.get(i).withTypedNote(symmetryWarning()));
            }
        }
        return rankings;
    }

    private static Note symmetryWarning() {
        return Note.warning(
                        Note.Kind.RESULT,
                        "every edge passes a spread on as readily one way as the other, so every node's Shapley value is"
                                + " exactly 1 and this order is noise.")
                .advising("Try ", Setting.VALUE.is("solo"), " or ", Setting.VALUE.is("beta:1,4"), ".")
                .advising("Under ", Setting.PROBABILITY.is("wc"), " the two ways differ.");
    }

    public OwenValue owen(NodeWeights weights, Teams teams, Accuracy accuracy, Options options) {
        return new Estimator(graph, triggers, roots(weights), teams.given(), List.of(), accuracy, options).owen(teams);
    }

    /** The spread of the first one, the first two, … of these nodes, by forward simulation. */
    public List<Estimate> spreads(NodeWeights weights, int[] seeds, Options options) {
        return SpreadJob.estimate(graph.out(), forwards.get(), weights, seeds, options);
    }

    public ProvedSeeds maximize(NodeWeights weights, int count, Accuracy accuracy, Options options) {
        return new Opim(triggers, roots(weights), count, accuracy, options).choose();
    }

    /** The game for the search. */
    public Objective objective(NodeWeights weights, Accuracy accuracy, Options options) {
        int n = graph.nodeCount();
        return new GoalObjective(n, options, (problem, inner) -> {
            Opim opim = new Opim(triggers, roots(weights), problem.plannedSize(), accuracy, inner);
            return new InfluenceObjective(this, weights, opim.drawPlenty(), weights.total(n));
        });
    }

    private Roots roots(NodeWeights weights) {
        return new Roots(graph.nodeCount(), weights);
    }
}
