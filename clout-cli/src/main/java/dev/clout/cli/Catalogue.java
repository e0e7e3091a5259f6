package dev.clout.cli;

import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.graph.Weights;
import java.util.List;

/** Every game of the command line. Help, {@code clout games}, explanations and reports all read this. */
enum Catalogue {
    FRINGE(
            "the nodes in it or one step from it",
            "Who reaches people that few others reach?",
            Cost.LINEAR,
            Reads.NO_WEIGHTS),
    THRESHOLD(
            "the nodes in it, or with at least K neighbours in it",
            "Who tips people who need several contacts to act?",
            Cost.LINEAR,
            Reads.NO_WEIGHTS,
            GameFlags.K,
            GameFlags.K_FROM),
    WEIGHTED_THRESHOLD(
            "the nodes in it, or whose ties to it sum to a cutoff",
            "Who tips people who need enough total pressure to act?",
            "exact for round weights or up to 22 neighbours, else sampled",
            Reads.STRENGTHS,
            GameFlags.CUTOFF,
            GameFlags.CUTOFF_FROM),
    REACH(
            "the nodes within distance D of it",
            "Where would a depot or sensor cover most that others miss?",
            "a search of radius D from each node",
            Reads.DISTANCES,
            GameFlags.CUTOFF,
            GameFlags.CUTOFF_FROM),
    CLOSENESS(
            "its nearness to every node, summed",
            "Who brings a group nearer to everyone?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES,
            GameFlags.DECAY),
    HARMONIC(
            "1/distance, summed over the nodes outside it",
            "Who brings a group nearer to those outside it?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    FARNESS(
            "its distance to every node, summed; lower is more central",
            "Who cuts total travel in a connected network?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    NORMALIZED_FARNESS(
            "its mean distance to the nodes outside it; lower is more central",
            "Who cuts average travel in a connected network?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    DOMINATION(
            "the nodes that it points to, members included",
            "Who holds power over nodes that few others control?",
            Cost.LINEAR,
            Reads.NO_WEIGHTS),
    DEGREE(
            "its neighbours outside it",
            "Who widens a group's circle more than they use it up?",
            Cost.LINEAR,
            Reads.NO_WEIGHTS),
    WEIGHTED_DEGREE(
            "its outside neighbours, each over its indegree",
            "Who widens a group's circle with poorly connected nodes?",
            Cost.LINEAR,
            Reads.NO_WEIGHTS),
    IMPACT_FACTOR(
            "its outside neighbours per member",
            "Who raises a group's contacts per head?",
            Cost.NEAR_LINEAR,
            Reads.NO_WEIGHTS),
    NORMALIZED_DEGREE(
            "the share of outsiders that are its neighbours",
            "Who raises the share of the rest that a group touches?",
            Cost.NEAR_LINEAR,
            Reads.NO_WEIGHTS),
    BETWEENNESS(
            "the share of shortest paths between outsiders that meet it, summed over pairs",
            "Who sees traffic that other brokers would miss?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    STRESS(
            "the number of shortest paths between outsiders that meet it",
            "Who carries the most routes, counting each one?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    DISTANCE_SCALED_BETWEENNESS(
            "its betweenness, each pair over its distance",
            "Who brokers short trips, which matter more than long ones?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    NORMALIZED_BETWEENNESS(
            "its betweenness per pair of outsiders",
            "Who raises the share of the traffic that a group sees?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES),
    INFLUENCE(
            "the expected number of nodes that a spread from it reaches",
            "Who spreads a message to people whom others would not reach?",
            "sampled with a guarantee, near-linear",
            Reads.PROBABILITIES,
            InfluenceFlags.MODEL,
            InfluenceFlags.PROBABILITY,
            InfluenceFlags.EPSILON,
            InfluenceFlags.ELL),
    GATEKEEPER(
            "the components left without it, per node left",
            "Whose loss breaks the network into more pieces?",
            Cost.GATEKEEPER,
            Reads.NO_WEIGHTS),
    GATEKEEPER_BALANCE(
            "1 over the summed squares of the component sizes left without it",
            "Whose loss leaves only small pieces?",
            Cost.GATEKEEPER,
            Reads.NO_WEIGHTS),
    MYERSON(
            "the worths of its connected parts, summed",
            "Who earns most when only connected nodes can work together?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS,
            WorthFlag.WORTH),
    CONNECTIVITY(
            "its worth if it is connected, and otherwise nothing",
            "Who turns scattered nodes into one working cell?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS,
            WorthFlag.WORTH),
    ATTACHMENT(
            "twice the edges that it takes to hold its parts together",
            "Whose links join parts that nothing else joins?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS);

    private final String worth;
    private final String question;
    private final String cost;
    private final Reads reads;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of immutable flags
    private final List<Flag> flags;

    Catalogue(String worth, String question, String cost, Reads reads, Flag... flags) {
        this.worth = worth;
        this.question = question;
        this.cost = cost;
        this.reads = reads;
        this.flags = List.of(flags);
    }

    Game create(Arguments arguments) {
        return switch (this) {
            case FRINGE -> Games.fringe();
            case THRESHOLD -> Games.threshold(GameFlags.k(arguments));
            case WEIGHTED_THRESHOLD -> Games.weightedThreshold(GameFlags.cutoff(arguments));
            case REACH -> Games.reach(GameFlags.cutoff(arguments));
            case CLOSENESS -> Games.closeness(GameFlags.decay(arguments));
            case HARMONIC -> Games.harmonic();
            case FARNESS -> Games.farness();
            case NORMALIZED_FARNESS -> Games.normalizedFarness();
            case DOMINATION -> Games.domination();
            case DEGREE -> Games.degree();
            case WEIGHTED_DEGREE -> Games.weightedDegree();
            case IMPACT_FACTOR -> Games.impactFactor();
            case NORMALIZED_DEGREE -> Games.normalizedDegree();
            case BETWEENNESS -> Games.betweenness();
            case STRESS -> Games.stress();
            case DISTANCE_SCALED_BETWEENNESS -> Games.distanceScaledBetweenness();
            case NORMALIZED_BETWEENNESS -> Games.normalizedBetweenness();
            case INFLUENCE -> InfluenceFlags.influence(arguments);
            case GATEKEEPER -> Games.gatekeeper();
            case GATEKEEPER_BALANCE -> Games.gatekeeperBalance();
            case MYERSON -> Games.myerson(WorthFlag.worth(arguments));
            case CONNECTIVITY -> Games.connectivity(WorthFlag.worth(arguments));
            case ATTACHMENT -> Games.attachment();
        };
    }

    /** Completes "A group is worth …". */
    String worth() {
        return worth;
    }

    /** The question for which to pick it. */
    String question() {
        return question;
    }

    String cost() {
        return cost;
    }

    Reads reads() {
        return reads;
    }

    List<Flag> flags() {
        return flags;
    }

    /** Whether every node must reach every other, along the arcs. */
    boolean needsStrongComponent() {
        return this == FARNESS || this == NORMALIZED_FARNESS;
    }

    @Override
    public String toString() {
        return Arguments.spelling(this);
    }

    /** What a game makes of weights. */
    enum Reads {
        NO_WEIGHTS,
        DISTANCES,
        STRENGTHS,
        PROBABILITIES;

        /** Whether such a game goes on without weights of this kind. It refuses others that it cannot use. */
        boolean ignores(Weights weights) {
            return weights != Weights.NONE
                    && (this == NO_WEIGHTS || (this == PROBABILITIES && weights != Weights.PROBABILITY));
        }
    }

    private static final class Cost {
        static final String LINEAR = "exact, O(n + m)";
        static final String NEAR_LINEAR = "exact, O(n log n + m)";
        static final String GATEKEEPER = "exact up to 22 nodes, then sampled, O(n + m) a pass";
        static final String CONNECTED = "exact on sparse graphs of about 40 nodes, then sampled, O(n + m) a pass";
        static final String ALL_PAIRS = "exact, O(nm); --samples for large graphs";
    }
}
