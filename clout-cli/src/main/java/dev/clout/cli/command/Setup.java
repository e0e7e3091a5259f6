package dev.clout.cli.command;

import dev.clout.Games;
import dev.clout.catalogue.Catalogue;
import dev.clout.catalogue.Parameter;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.PlayerColumns;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a command that plays games starts with: the games chosen, made from their flags, and then the graph.
 *
 * @param games one for each entry, with its players and any node weights
 * @param given the names that --given lists
 */
record Setup(List<Catalogue> entries, List<Game> games, Graph graph, List<String> given) {
    /** For the one game that --game names. */
    static Setup of(Invocation call) {
        return of(call, List.of(GameFlags.chosen(call.arguments())));
    }

    static Setup of(Invocation call, List<Catalogue> entries) {
        Arguments arguments = call.arguments();
        List<Game> games = new ArrayList<>();
        for (Game game : Catalogue.createAll(entries, GameFlags.settings(arguments))) {
            games.add(inContext(game, entries.get(games.size()), arguments));
        }
        arguments.notBoth(GameFlags.of(Parameter.EPSILON), RunFlags.SAMPLES);
        arguments.notBoth(GameFlags.of(Parameter.ELL), RunFlags.SAMPLES);
        boolean measuresDistances = false;
        boolean usesLengths = false;
        for (Catalogue entry : entries) {
            measuresDistances |= entry.measuresDistances();
            usesLengths |= entry.weights().contains(Weights.LENGTH);
        }
        if (measuresDistances) {
            call.speedAdvice().playsOnDistances();
        } else if (!usesLengths && arguments.has(RunFlags.APPROXIMATE)) {
            throw UsageException.of(
                    RunFlags.APPROXIMATE,
                    " is for the games on distances, such as closeness and"
                            + " betweenness. " + entries.get(0)
                            + " is exact where that is quick, and else samples by itself. Drop it.");
        }
        Flag probability = GameFlags.of(Parameter.PROBABILITY);
        if (arguments.has(probability)
                && arguments.choice(GraphInput.WEIGHTS, Weights.values(), Weights.NONE) == Weights.PROBABILITY) {
            throw UsageException.of(
                    probability,
                    " and ",
                    GraphInput.WEIGHTS.is("probability"),
                    " both set the probabilities. Keep one.");
        }
        Graph graph = GraphInput.read(call, entries);
        for (Catalogue entry : entries) {
            Optional<Note> warning = entry.typedWarning(graph);
            if (warning.isPresent()) {
                call.notes().addOnce(warning.get());
            }
        }
        if (call.output().isWorkbook()) {
            record(call, entries);
        }
        return new Setup(entries, games, graph, names(call, GameFlags.GIVEN, graph));
    }

    private static void record(Invocation call, List<Catalogue> entries) {
        Arguments arguments = call.arguments();
        for (Catalogue entry : entries) {
            call.workbook()
                    .record("Game", entry + ": a group is worth " + entry.worth(GameFlags.players(arguments)) + ".");
        }
        if (arguments.command().flags().contains(Values.VALUE)) {
            call.workbook().record("Value", Values.named(arguments));
        }
    }

    private static Game inContext(Game game, Catalogue entry, Arguments arguments) {
        Game played = game;
        if (GameFlags.players(arguments) == PlayerKind.EDGES) {
            try {
                played = played.onEdges();
            } catch (IllegalArgumentException e) {
                throw new UsageException(
                        Note.error(Note.Kind.USAGE, "edges cannot play " + entry + ".")
                                .advising(
                                        "Use ",
                                        GameFlags.GAME.is(
                                                "disruption, dismantling, outbreak, betweenness, stress or distance-scaled-betweenness"),
                                        "."),
                        e);
            }
        }
        if (arguments.has(GameFlags.NODE_WEIGHT)) {
            PerNode weights = PerNode.attribute(arguments.text(GameFlags.NODE_WEIGHT));
            try {
                played = played.withNodeWeights(weights);
            } catch (IllegalArgumentException e) {
                Note reason = entry.parameters().contains(Parameter.WORTH)
                        ? Note.error(
                                Note.Kind.USAGE,
                                " with this ",
                                Setting.WORTH,
                                ". Drop it, or use ",
                                Setting.WORTH.is("node-weight"),
                                ".")
                        : Note.error(
                                Note.Kind.USAGE,
                                ", whose worth is no sum over nodes or pairs. Drop it, or use another game.");
                throw new UsageException(
                        Note.error(Note.Kind.USAGE, GameFlags.NODE_WEIGHT, " means nothing to " + entry, reason), e);
            }
        }
        return played;
    }

    /** The names that a flag lists, all of them known. */
    List<String> names(Invocation call, Flag flag) {
        return names(call, flag, graph);
    }

    private static List<String> names(Invocation call, Flag flag, Graph graph) {
        try {
            return NameList.read(call.arguments(), flag, graph, GameFlags.players(call.arguments()));
        } catch (InputException e) {
            String hint =
                    call.arguments().has(GraphInput.LARGEST_COMPONENT) ? " Only the largest component was kept." : "";
            String stop = hint.isEmpty() || e.note().toString().matches(".*[.?]") ? "" : ".";
            throw new InputException(Report.fault(flag, ": ", e.note(), stop + hint), e);
        }
    }

    PlayerColumns columns() {
        return new PlayerColumns(graph, game().players());
    }

    Catalogue entry() {
        return entries.get(0);
    }

    Game game() {
        return games.get(0);
    }

    /** One of the games, as the nodes that are not given play it. */
    Game afterGiven(int index) {
        return Games.given(games.get(index), given);
    }
}
