package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.io.table.Table;
import dev.clout.text.FlagValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code clout games}. */
final class GamesCommand implements Command {
    @Override
    public String name() {
        return "games";
    }

    @Override
    public @Nullable String operand() {
        return null;
    }

    @Override
    public List<String> description() {
        return List.of("List the games: what each asks, when to pick it, and its cost.");
    }

    @Override
    public List<String> examples() {
        return List.of("clout games", "clout games --format json");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(Output.FLAGS, List.of(Invocation.QUIET));
    }

    @Override
    public void run(Invocation call) {
        if (!call.isForPeople()
                || call.arguments().has(Output.FILE)
                || !call.arguments().text(Output.FORMAT, "table").equals("table")) {
            List<List<String>> rows = Arrays.stream(Catalogue.values())
                    .map(game -> List.of(game.toString(), game.question(), game.worth(), game.cost(), settings(game)))
                    .toList();
            call.write(Table.of(List.of("game", "question", "worth", "cost", "settings"), rows));
            return;
        }
        StringBuilder text = new StringBuilder();
        for (Catalogue game : Catalogue.values()) {
            text.append(game).append(": ").append(game.question());
            text.append("\n    A group is worth ").append(game.worth());
            text.append(".\n    Cost: ").append(game.cost());
            text.append(settings(game).isEmpty() ? "" : ".\n    Takes " + settings(game))
                    .append(".\n\n");
        }
        call.terminal().print(text + "n is the number of nodes and m of edges. Every game takes every --value.\n");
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
