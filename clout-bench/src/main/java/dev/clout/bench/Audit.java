package dev.clout.bench;

import dev.clout.Clout;
import dev.clout.catalogue.Catalogue;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.io.GraphFiles;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for questions on which the search is weak. In every game, it sets the default group against those of ten times
 * the effort, of other seeds and of the other games, and prints what the default loses to the best of them.
 */
public final class Audit {
    /** A loss above this share fails the audit. No more effort is tried on a group that is proved to lose less. */
    private static final double TOLERATED = 0.01;

    private static final int EFFORT = 10;
    private static final int OTHER_SEEDS = 2;
    private static final int GIVEN = 3;

    private final Graph graph;
    private final Question question;
    private final List<String> given;
    private final Goal goal;

    /** Uneven questions have node weights from 1 to some thousands, where the game takes them, and given players. */
    private record Question(String file, PlayerKind players, int count, boolean isUneven) {
        @Override
        public String toString() {
            return file + " | " + players.noun() + "s | " + count + " | " + (isUneven ? "uneven" : "plain");
        }
    }

    private record Answer(Game game, Pick pick, double seconds) {}

    private Audit(Graph graph, Question question) {
        this.graph = graph;
        this.question = question;
        List<String> players = new ArrayList<>(question.players.names(graph));
        Collections.shuffle(players, new Random(1));
        given = players.subList(0, question.isUneven ? GIVEN : 0);
        goal = Goal.of(question.count).withGiven(given);
    }

    /** Arguments: a regular expression that the first five cells of a row must contain, then graph files. */
    public static void main(String[] args) {
        Pattern wanted = Pattern.compile(args[0]);
        System.out.println("| Network | Players | K | Setting | Game | Seconds | Loss | To |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        double worst = 0;
        for (String file : List.of(args).subList(1, args.length)) {
            Graph graph = GraphFiles.read(Path.of(file)).undirected().largestComponent();
            String name = Path.of(file).getFileName().toString();
            for (PlayerKind players : PlayerKind.values()) {
                for (int count : new int[] {6, Math.min(100, 15 + graph.nodeCount() / 20)}) {
                    for (boolean isUneven : new boolean[] {false, true}) {
                        Question question = new Question(name, players, count, isUneven);
                        worst = Math.max(worst, new Audit(graph, question).run(wanted));
                    }
                }
            }
        }
        System.out.printf(Locale.ROOT, "%nThe worst loss is %.2f%%.%n", 100 * worst);
        System.exit(worst > TOLERATED ? 1 : 0);
    }

    private double run(Pattern wanted) {
        Map<String, Answer> answers = new LinkedHashMap<>();
        games().forEach((name, game) -> {
            if (wanted.matcher(question + " | " + name).find()) {
                long start = System.nanoTime();
                Pick pick = Clout.pick(graph, game, goal, Options.defaults());
                answers.put(name, new Answer(game, pick, (System.nanoTime() - start) / 1e9));
            }
        });
        double worst = 0;
        for (Map.Entry<String, Answer> entry : answers.entrySet()) {
            worst = Math.max(worst, judge(entry.getKey(), entry.getValue(), answers));
        }
        return worst;
    }

    /** Prints a row, and returns its loss. Of a sampled loss, only what two standard errors do not explain counts. */
    private double judge(String name, Answer answer, Map<String, Answer> all) {
        Map<String, Pick> rivals = new LinkedHashMap<>();
        all.forEach((other, its) -> rivals.put(other, its.pick));
        if (!isProvedGood(answer.pick)) {
            rivals.put(
                    "more effort",
                    Clout.pick(graph, answer.game, goal, Options.defaults().withEffort(EFFORT)));
            for (int seed = 1; seed <= OTHER_SEEDS; seed++) {
                rivals.put(
                        "seed " + seed,
                        Clout.pick(graph, answer.game, goal, Options.defaults().withSeed(seed)));
            }
        }
        int sign = Catalogue.named(name.split(" ", -1)[0]).needsStrongComponent() ? -1 : 1;
        Estimate own = worth(answer.game, answer.pick);
        double worst = 0;
        String winner = "";
        for (Map.Entry<String, Pick> rival : rivals.entrySet()) {
            Estimate theirs = worth(answer.game, rival.getValue());
            double noise = 2 * Math.hypot(own.standardError(), theirs.standardError());
            double loss = (sign * (theirs.value() - own.value()) - noise) / Math.abs(theirs.value());
            if (loss > worst + 1e-9) {
                worst = loss;
                winner = rival.getKey();
            }
        }
        System.out.printf(
                Locale.ROOT, "| %s | %s | %.1f | %.2f%% | %s |%n", question, name, answer.seconds, 100 * worst, winner);
        return worst;
    }

    private static boolean isProvedGood(Pick pick) {
        double worth = pick.worth().value();
        return pick.isBest() || Math.abs(pick.bound().orElse(Double.NaN) - worth) <= TOLERATED * Math.abs(worth);
    }

    private Estimate worth(Game game, Pick pick) {
        List<String> group = Stream.concat(
                        given.stream(), pick.members().stream().map(Pick.Member::name))
                .toList();
        return Clout.worth(graph, game, group, Options.defaults().withSeed(OTHER_SEEDS + 1));
    }

    /** Each game of the catalogue that these players can play, by a name that shows its settings. */
    private Map<String, Game> games() {
        Map<String, Game> games = new LinkedHashMap<>();
        for (Catalogue entry : Catalogue.values()) {
            for (Map<String, String> settings : settings(entry)) {
                Game game = entry.create(settings);
                try {
                    game = question.players == PlayerKind.EDGES ? game.onEdges() : game;
                } catch (IllegalArgumentException notOnEdges) {
                    continue;
                }
                games.put((entry + " " + String.join(" ", settings.values())).strip(), weighted(game));
            }
        }
        return games;
    }

    private List<Map<String, String>> settings(Catalogue entry) {
        return switch (entry) {
            case THRESHOLD -> List.of(Map.of("k", "2"));
            case WEIGHTED_THRESHOLD -> List.of(Map.of("cutoff", "3"));
            case REACH -> List.of(Map.of("cutoff", "2"));
            // About three contacts of each case catch it, so that an outbreak can be large.
            case OUTBREAK ->
                List.of(Map.of(
                        "probability",
                        String.format(
                                Locale.ROOT, "%.2f", Math.min(0.7, 1.5 * graph.nodeCount() / graph.edgeCount()))));
            case MYERSON, CONNECTIVITY ->
                List.of(Map.of("worth", question.isUneven ? "node-weight" : "one"), Map.of("worth", "edges"));
            default -> List.of(Map.of());
        };
    }

    private Game weighted(Game game) {
        PerNode pareto = network -> new Random(2)
                .doubles(network.nodeCount())
                .map(chance -> Math.floor(1 / (1 - chance)))
                .toArray();
        try {
            return question.isUneven ? game.withNodeWeights(pareto) : game;
        } catch (IllegalArgumentException countsNoNodes) {
            return game;
        }
    }
}
