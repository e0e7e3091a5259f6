package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.catalogue.Parameter;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.terminal.Terminal;
import dev.clout.io.table.Table;
import dev.clout.io.table.TerminalText;
import dev.clout.text.FlagValues;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code clout games}. */
final class GamesCommand implements Command {
    /** The column in which the list's questions start, unless the game's name is too long for that. */
    private static final int QUESTIONS = 20;

    @Override
    public String name() {
        return "games";
    }

    @Override
    public String operand() {
        return "NAME";
    }

    @Override
    public boolean readsFile() {
        return false;
    }

    @Override
    public List<String> description() {
        return List.of(
                "List the games, or say all about one.",
                "A game says what a group of nodes is worth. Choose the one that asks your question.");
    }

    @Override
    public List<String> examples() {
        return List.of("clout games", "clout games closeness", "clout games --format json");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(Output.FLAGS, List.of(RunFlags.QUIET));
    }

    @Override
    public void run(Invocation call) {
        String name = call.arguments().operand();
        List<Catalogue> games = name.isEmpty()
                ? List.of(Catalogue.values())
                : List.of(FlagValues.choice("the list of games", name, Catalogue.values()));
        if (!call.isForPeople() || call.arguments().has(Output.FILE)) {
            List<List<String>> rows = games.stream()
                    .map(game -> List.of(
                            game.toString(), game.question(), game.worth(), game.cost(FlagWords.PLAIN), settings(game)))
                    .toList();
            call.results().write(Table.of(List.of("game", "question", "worth", "cost", "settings"), rows));
        } else if (!name.isEmpty()) {
            call.terminal().print(TerminalText.wrap(details(games.get(0)), Terminal.WIDTH, "      "));
        } else if (call.terminal().outIsScreen()) {
            call.terminal()
                    .print(games.stream().map(GamesCommand::line).collect(Collectors.joining())
                            + "\n'clout games NAME' says what a group is worth there, the cost and the flags.\n");
        } else {
            call.terminal()
                    .print(games.stream().map(game -> entry(game) + "\n").collect(Collectors.joining())
                            + "n is the number of nodes and m of edges. Every game takes every --value.\n");
        }
    }

    /** The name and the question, which loses any closing remark that does not fit. */
    private static String line(Catalogue game) {
        String name = game.toString();
        String line = name + " ".repeat(Math.max(2, QUESTIONS - name.length())) + game.question();
        return (line.length() > Terminal.WIDTH ? line.replaceFirst(",[^,]*$", "?") : line) + "\n";
    }

    private static String entry(Catalogue game) {
        return game + ": " + game.question() + "\n    A group is worth " + game.worth() + ".\n    Cost: "
                + game.cost(FlagWords.PLAIN) + (settings(game).isEmpty() ? "" : ".\n    Takes " + settings(game))
                + ".\n";
    }

    private static String details(Catalogue game) {
        StringBuilder text = new StringBuilder(entry(game));
        for (Parameter parameter : game.parameters()) {
            text.append(
                    "\n  " + parameter.flag() + " " + parameter.label() + "\n      " + parameter.help(FlagWords.PLAIN));
        }
        return text + (game.parameters().isEmpty() ? "\n" : "\n\n") + "Use it as --game " + game
                + ", with any --value.\nIn a cost, n is the number of nodes and m of edges.";
    }

    private static String settings(Catalogue game) {
        List<String> settings = new ArrayList<>();
        game.parameters().forEach(parameter -> settings.add(parameter.flag()));
        if (!game.weights().isEmpty()) {
            settings.add(game.weights().stream()
                    .map(FlagValues::spelling)
                    .collect(Collectors.joining("|", "--weights ", "")));
        }
        return String.join(", ", settings);
    }
}
