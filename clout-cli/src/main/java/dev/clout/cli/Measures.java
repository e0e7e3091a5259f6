package dev.clout.cli;

import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The games and values that a command line asks to see side by side. */
final class Measures {
    /** The flags of a command that shows several measures. */
    static final List<Flag> FLAGS =
            Flag.all(GameFlags.all(), List.of(Values.VALUE, Invocation.TOP, Invocation.SAMPLES), GraphInput.FLAGS);

    private final Map<Catalogue, Game> games = new LinkedHashMap<>();
    private final Map<Semivalue, String> values = new LinkedHashMap<>();

    /** --game and --value may be repeated, or hold lists. A single measure gets its classic counterpart beside it. */
    Measures(Arguments arguments, boolean alwaysWithSolo) {
        for (String name : listed(arguments, GameFlags.GAME, "fringe")) {
            Catalogue entry = Arguments.choice(GameFlags.GAME, name, Catalogue.values());
            games.put(entry, entry.create(arguments));
        }
        GameFlags.requireUsed(arguments, new ArrayList<>(games.keySet()));
        for (String text : listed(arguments, Values.VALUE, "shapley")) {
            values.putIfAbsent(Values.parse(text), text);
        }
        if (alwaysWithSolo || games.size() * values.size() == 1) {
            values.putIfAbsent(Semivalue.solo(), "solo");
            if (values.size() == 1) {
                values.put(Semivalue.shapley(), "shapley");
            }
        }
    }

    /** A comma before a letter separates names; one before a digit belongs to beta:1,4. */
    private static List<String> listed(Arguments arguments, Flag flag, String otherwise) {
        List<String> texts = arguments.has(flag) ? arguments.texts(flag) : List.of(otherwise);
        return texts.stream()
                .flatMap(text -> Arrays.stream(text.split(",\\s*(?=[A-Za-z])", -1)))
                .toList();
    }

    List<Catalogue> games() {
        return new ArrayList<>(games.keySet());
    }

    /** Runs each game once, for all the values. */
    List<Measure> rank(Graph graph, Invocation call) {
        List<Semivalue> semivalues = new ArrayList<>(values.keySet());
        List<Measure> measures = new ArrayList<>();
        games.forEach((entry, game) -> {
            List<Ranking> rankings = game.rank(graph, semivalues, call.options());
            for (int i = 0; i < rankings.size(); i++) {
                String name = entry + " " + values.get(semivalues.get(i));
                rankings.get(i)
                        .notes()
                        .forEach(note -> call.note(note.startsWith("Warning") ? note : name + ": " + note));
                measures.add(new Measure(name, entry, semivalues.get(i), rankings.get(i)));
            }
        });
        return measures;
    }
}
