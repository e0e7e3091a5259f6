package dev.clout.catalogue;

import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import dev.clout.text.FlagValues;
import dev.clout.text.UsageException;
import dev.clout.traversal.RelabelledGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every published game by name. Help, {@code clout games}, explanations and reports all read this.
 *
 * <pre>{@code
 * Game game = Catalogue.named("threshold").create(Map.of("k", "2"));
 * }</pre>
 */
@SuppressWarnings("ImmutableEnumChecker") // the lists cannot be changed
public enum Catalogue {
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
            Parameter.K,
            Parameter.K_FROM),
    WEIGHTED_THRESHOLD(
            "the nodes in it, or whose ties to it sum to a cutoff",
            "Who tips people who need enough total pressure to act?",
            "exact for round weights or up to 22 neighbours, else sampled",
            Reads.STRENGTHS,
            Parameter.CUTOFF,
            Parameter.CUTOFF_FROM),
    REACH(
            "the nodes within distance D of it",
            "Where would a depot or sensor cover most that others miss?",
            "a search of radius D from each node",
            Reads.DISTANCES,
            Parameter.CUTOFF,
            Parameter.CUTOFF_FROM),
    CLOSENESS(
            "its nearness to every node, summed",
            "Who brings a group nearer to everyone?",
            Cost.ALL_PAIRS,
            Reads.DISTANCES,
            Parameter.DECAY),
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
            Parameter.MODEL,
            Parameter.PROBABILITY,
            Parameter.EPSILON,
            Parameter.ELL),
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
    DISRUPTION(
            "the connected pairs that are lost without it",
            "Whose loss cuts most people off from each other?",
            Cost.REMOVAL,
            Reads.NO_WEIGHTS),
    OUTBREAK(
            "the expected cases averted when it is immune",
            "Whose vaccination averts most cases?",
            Cost.REMOVAL,
            Reads.PROBABILITIES,
            Parameter.PROBABILITY),
    MYERSON(
            "the worths of its connected parts, summed",
            "Who earns most when only connected nodes can work together?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS,
            Parameter.WORTH),
    CONNECTIVITY(
            "its worth if it is connected, and otherwise nothing",
            "Who turns scattered nodes into one working cell?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS,
            Parameter.WORTH),
    ATTACHMENT(
            "twice the edges that it takes to hold its parts together",
            "Whose links join parts that nothing else joins?",
            Cost.CONNECTED,
            Reads.NO_WEIGHTS),
    ECCENTRICITY(
            "its distance to the farthest node; lower is more central",
            "Who sees to it that nobody is left far away?",
            "exact up to 22 nodes, then sampled, about log n searches a pass",
            Reads.DISTANCES),
    DISMANTLING(
            "how much smaller the largest piece is without it",
            "Whose loss leaves no large piece?",
            Cost.REMOVAL,
            Reads.NO_WEIGHTS);

    private final String worth;
    private final String question;
    private final String cost;
    private final Reads reads;
    private final List<Parameter> parameters;

    Catalogue(String worth, String question, String cost, Reads reads, Parameter... parameters) {
        this.worth = worth;
        this.question = question;
        this.cost = cost;
        this.reads = reads;
        this.parameters = List.of(parameters);
    }

    /** A switch, since a lambda in every entry would add a tenth to the time of a short command. */
    private Game newGame(Settings settings) {
        return switch (this) {
            case FRINGE -> Games.fringe();
            case THRESHOLD -> Games.threshold(settings.k());
            case WEIGHTED_THRESHOLD -> Games.weightedThreshold(settings.cutoff());
            case REACH -> Games.reach(settings.cutoff());
            case CLOSENESS -> Games.closeness(settings.decay());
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
            case INFLUENCE -> settings.influence();
            case GATEKEEPER -> Games.gatekeeper();
            case GATEKEEPER_BALANCE -> Games.gatekeeperBalance();
            case DISRUPTION -> Games.disruption();
            case OUTBREAK -> settings.outbreak();
            case MYERSON -> Games.myerson(settings.worth());
            case CONNECTIVITY -> Games.connectivity(settings.worth());
            case ATTACHMENT -> Games.attachment();
            case ECCENTRICITY -> Games.eccentricity();
            case DISMANTLING -> Games.dismantling();
        };
    }

    /**
     * The game with this name, as {@code --game} takes it.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the closest
     */
    public static Catalogue named(String name) {
        return FlagValues.choice(Setting.GAME, name, values());
    }

    /**
     * This game, with its parameters given by name as text, as on the command line.
     *
     * @throws IllegalArgumentException if a parameter is missing, wrong, or not this game's
     */
    public Game create(Map<String, String> settings) {
        return createAll(List.of(this), settings).get(0);
    }

    /** Several games from one set of parameters, each of which at least one of the games must take. */
    public static List<Game> createAll(List<Catalogue> entries, Map<String, String> settings) {
        Settings read = new Settings(settings);
        for (Parameter parameter : read.given()) {
            if (firstThatTakes(parameter, entries) == null) {
                throw new UsageException(Note.error(
                        Note.Kind.USAGE,
                        parameter.setting(),
                        " means nothing to " + entries.get(0) + ". Drop it",
                        Note.error(Note.Kind.USAGE)
                                .advising(
                                        ", or use a game that takes it, such as ",
                                        Setting.GAME.is(String.valueOf(firstThatTakes(parameter, List.of(values()))))),
                        "."));
            }
        }
        List<Game> games = new ArrayList<>();
        for (Catalogue entry : entries) {
            games.add(entry.newGame(read));
        }
        return games;
    }

    private static @Nullable Catalogue firstThatTakes(Parameter parameter, List<Catalogue> entries) {
        for (Catalogue entry : entries) {
            if (entry.parameters.contains(parameter)) {
                return entry;
            }
        }
        return null;
    }

    /** Completes "A group is worth …". */
    public String worth() {
        return worth;
    }

    /** The same for a group of these players. A path has no edge at its ends, so with edges every pair counts. */
    public String worth(PlayerKind players) {
        return players == PlayerKind.EDGES ? worth.replace(" between outsiders", "") : worth;
    }

    /** The question that it answers. */
    public String question() {
        return question;
    }

    /** What ranking takes, in a few words. */
    public String cost() {
        return cost(Vocabulary.JAVA);
    }

    /** The same, in the words of one front end. */
    public String cost(Vocabulary words) {
        return cost.equals(Cost.ALL_PAIRS)
                ? cost + "; " + words.name(Setting.SAMPLES, null) + " for large graphs"
                : cost;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The kinds of edge weight that it uses. */
    public List<Weights> weights() {
        return switch (reads) {
            case NO_WEIGHTS -> List.of();
            case DISTANCES -> List.of(Weights.LENGTH, Weights.STRENGTH);
            case STRENGTHS -> List.of(Weights.STRENGTH);
            case PROBABILITIES -> List.of(Weights.PROBABILITY);
        };
    }

    /** Whether it goes on without weights of this kind. It refuses any others that it cannot use. */
    public boolean ignores(Weights weights) {
        return weights != Weights.NONE
                && (reads == Reads.NO_WEIGHTS || (reads == Reads.PROBABILITIES && weights != Weights.PROBABILITY));
    }

    /** The same with these parameters, of which {@code worth} may put the weights to use. */
    public boolean ignores(Weights weights, Map<String, String> settings) {
        return ignores(weights) && !(parameters.contains(Parameter.WORTH) && new Settings(settings).worthUsesWeights());
    }

    /** A warning if this game may misjudge the graph's weights. */
    public Optional<String> warning(Graph graph) {
        return typedWarning(graph).map(Note::toString);
    }

    /** The {@link #warning} as data. */
    public Optional<Note> typedWarning(Graph graph) {
        return reads == Reads.DISTANCES && weights().contains(graph.weights())
                ? new RelabelledGraph(graph).noteOnLengths()
                : Optional.empty();
    }

    /** Whether it is a sum over distances, whose exact scores take a search from every node. */
    public boolean measuresDistances() {
        return reads == Reads.DISTANCES && this != ECCENTRICITY;
    }

    /** Whether a ranking needs every node to reach every other that counts, along the arcs. */
    public boolean needsStrongComponent() {
        return this == FARNESS || this == NORMALIZED_FARNESS || this == ECCENTRICITY;
    }

    /** The game's name. */
    @Override
    public String toString() {
        return FlagValues.spelling(this);
    }

    /** What a game makes of weights. */
    private enum Reads {
        NO_WEIGHTS,
        DISTANCES,
        STRENGTHS,
        PROBABILITIES
    }

    private static final class Cost {
        static final String LINEAR = "exact, O(n + m)";
        static final String NEAR_LINEAR = "exact, O(n log n + m)";
        static final String GATEKEEPER = "exact up to 22 nodes, then sampled, O(n + m) a pass";
        static final String REMOVAL = "exact on the smallest graphs, then sampled, O(n + m) a pass";
        static final String CONNECTED = "exact on sparse graphs of about 40 nodes, then sampled, O(n + m) a pass";
        static final String ALL_PAIRS = "exact, O(nm)";
    }
}
