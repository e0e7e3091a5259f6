package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.TeamFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Provenance;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.insight.Ties;
import dev.clout.note.Note;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The games and values that a command line asks to see side by side. */
final class Measures {
    /** The flags of a command that shows several measures. */
    static final List<Flag> FLAGS = Flag.all(
            GameFlags.allWithGiven(),
            List.of(Values.VALUE, TeamFlags.TEAMS, RunFlags.TOP, RunFlags.APPROXIMATE, RunFlags.SAMPLES),
            GraphInput.FLAGS);

    private final Set<Catalogue> games = new LinkedHashSet<>();
    private final Map<Semivalue, String> values = new LinkedHashMap<>();

    /** How many of the values come before the Owen value; negative if it is not wanted. */
    private int owenPlace = -1;

    private final boolean isForPage;

    /**
     * --game and --value may be repeated, or hold lists. A single measure gets its classic counterpart beside it. On a
     * page every game does, under its classic name.
     */
    Measures(Arguments arguments, boolean isForPage) {
        this.isForPage = isForPage;
        for (String name : listed(arguments, GameFlags.GAME, "fringe")) {
            games.add(Catalogue.named(name));
        }
        for (String text : listed(arguments, Values.VALUE, "shapley")) {
            if (!Values.isOwen(text)) {
                values.putIfAbsent(Values.parse(text), text);
            } else if (owenPlace < 0) {
                owenPlace = values.size();
            }
        }
        TeamFlags.check(arguments, owenPlace >= 0);
        if (isForPage || games.size() * valueCount() == 1) {
            values.putIfAbsent(Semivalue.solo(), "solo");
            if (valueCount() == 1) {
                values.put(Semivalue.shapley(), "shapley");
            }
        }
    }

    private int valueCount() {
        return values.size() + (owenPlace < 0 ? 0 : 1);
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

    /** Runs each game once for all the semivalues, and once for the Owen value. */
    List<Measure> rank(Setup setup, Invocation call) {
        Teams teams = owenPlace < 0 ? null : TeamScores.read(call, setup.graph());
        List<Measure> measures = new ArrayList<>();
        for (int game = 0; game < games.size(); game++) {
            // The Owen value goes first, since it may be refused.
            Measure owen = teams == null ? null : owen(setup, game, teams, call);
            int first = measures.size();
            if (!values.isEmpty()) {
                measures.addAll(semivalues(setup, game, call));
            }
            if (owen != null) {
                measures.add(first + owenPlace, owen);
            }
        }
        return measures;
    }

    private static Measure owen(Setup setup, int game, Teams teams, Invocation call) {
        Catalogue entry = setup.entries().get(game);
        OwenValue value = Clout.owen(setup.graph(), setup.afterGiven(game), teams, call.options());
        String name = entry + " owen";
        note(call, name, value.nodes().withTypedNote(Note.info(Note.Kind.RESULT, TeamScores.summary(value.totals()))));
        return new Measure(name, entry, Semivalue.shapley(), true, value.nodes(), PlayerKind.NODES);
    }

    private List<Measure> semivalues(Setup setup, int game, Invocation call) {
        List<Semivalue> semivalues = new ArrayList<>(values.keySet());
        Catalogue entry = setup.entries().get(game);
        Game played = setup.afterGiven(game);
        List<Measure> measures = new ArrayList<>();
        for (Ranking ranking : played.rank(setup.graph(), semivalues, call.options())) {
            Semivalue value = semivalues.get(measures.size());
            String flags = entry + " " + values.get(value);
            String name = isForPage ? nameOnPage(flags, entry, value, setup, call) : flags;
            note(call, name, Ties.checked(ranking, setup.graph(), played, value, call.options()));
            measures.add(new Measure(name, entry, value, false, ranking, played.players()));
        }
        return measures;
    }

    /** With given players, a solo score is what one adds to those, which no classic measure is. */
    private String nameOnPage(String flags, Catalogue game, Semivalue value, Setup setup, Invocation call) {
        Optional<String> classic = ClassicNames.of(game, setup.graph(), call.arguments());
        if (classic.isEmpty()
                || !value.equals(Semivalue.solo())
                || !setup.given().isEmpty()) {
            return new Provenance(call).withoutFolders(flags);
        }
        boolean isShared = games.stream()
                .anyMatch(other -> other != game
                        && ClassicNames.of(other, setup.graph(), call.arguments())
                                .equals(classic));
        if (isShared) {
            return classic.get() + " (" + game + ")";
        }
        return classic.get().endsWith(game.toString()) ? "classic " + classic.get() : classic.get();
    }

    private static void note(Invocation call, String name, Ranking ranking) {
        for (Note note : ranking.typedNotes()) {
            call.notes().add(note.severity() == Note.Severity.INFO ? Note.info(note.kind(), name, ": ", note) : note);
        }
    }
}
