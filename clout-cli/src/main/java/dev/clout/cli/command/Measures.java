package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.game.Ranking;
import dev.clout.insight.Ties;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The games and values that a command line asks to see side by side. */
final class Measures {
    /** The flags of a command that shows several measures. */
    static final List<Flag> FLAGS = Flag.all(
            GameFlags.allWithGiven(), List.of(Values.VALUE, Invocation.TOP, Invocation.SAMPLES), GraphInput.FLAGS);

    private final Set<Catalogue> games = new LinkedHashSet<>();
    private final Map<Semivalue, String> values = new LinkedHashMap<>();

    /** --game and --value may be repeated, or hold lists. A single measure gets its classic counterpart beside it. */
    Measures(Arguments arguments, boolean alwaysWithSolo) {
        for (String name : listed(arguments, GameFlags.GAME, "fringe")) {
            games.add(Catalogue.named(name));
        }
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
        return new ArrayList<>(games);
    }

    /** Runs each game once, for all the values. */
    List<Measure> rank(Setup setup, Invocation call) {
        List<Semivalue> semivalues = new ArrayList<>(values.keySet());
        List<Measure> measures = new ArrayList<>();
        for (int game = 0; game < games.size(); game++) {
            Catalogue entry = setup.entries().get(game);
            List<Ranking> rankings = setup.afterGiven(game).rank(setup.graph(), semivalues, call.options());
            for (int i = 0; i < rankings.size(); i++) {
                String name = entry + " " + values.get(semivalues.get(i));
                Ties.checked(rankings.get(i), setup.graph(), setup.afterGiven(game), semivalues.get(i), call.options())
                        .notes()
                        .forEach(note -> call.note(note.startsWith("Warning") ? note : name + ": " + note));
                measures.add(new Measure(
                        name,
                        entry,
                        semivalues.get(i),
                        rankings.get(i),
                        setup.game().players()));
            }
        }
        return measures;
    }
}
