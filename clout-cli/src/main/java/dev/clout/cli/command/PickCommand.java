package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.PlayerKind;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code clout pick}. */
final class PickCommand extends ChoosingCommand {
    @Override
    public String name() {
        return "pick";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Choose the best group, and say how good any group can be.",
                "The top of a ranking is a poor group, since high scorers stand next to each other. This looks for the K nodes that are"
                        + " worth most together; in the farness games, least. The most useful member comes first, and each row gives the"
                        + " worth of the given nodes, that member and those above it.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout pick lesmis.csv --count 3",
                "clout pick roads.csv --game farness --weights length --count 5 --node-weight people",
                "clout pick lesmis.csv --game betweenness --count 2 --given Valjean",
                "clout pick contacts.csv --game outbreak --probability 0.1 --count 20 -o group.html");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                GoalFlags.LIMITS,
                GameFlags.allWithGiven(),
                List.of(GoalFlags.CANDIDATES, GoalFlags.EXCLUDE, RunFlags.EFFORT, RunFlags.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                RunFlags.FLAGS);
    }

    @Override
    Chosen choose(Invocation call) {
        GoalFlags flags = GoalFlags.read(call.arguments());
        Setup setup = Setup.of(call);
        Goal goal = flags.on(call, setup);
        if (flags.fewest().isPresent()) {
            int fewest = flags.fewest().getAsInt();
            return new EachSize(
                    call, setup, fewest, Clout.pickEach(setup.graph(), setup.game(), fewest, goal, call.options()));
        }
        return new Picked(
                call,
                setup,
                List.of(Clout.pick(
                        setup.graph(),
                        setup.game(),
                        Pages.isWanted(call) ? goal.withClassic() : goal,
                        call.options())));
    }

    private record Picked(Invocation call, Setup setup, List<Pick> picks) implements Chosen {
        @Override
        public void writePage() {
            new PickPage(call, setup, picks.get(0)).write();
        }

        @Override
        public void writeTables() {
            call.notes().remark(meaning(setup));
            call.results()
                    .write(members(setup, picks.get(0)), Table.ofFields(fields(call.arguments(), setup, picks.get(0))));
        }
    }

    private record EachSize(Invocation call, Setup setup, int fewest, List<Pick> picks) implements Chosen {
        @Override
        public List<Note> notes() {
            return picks.get(picks.size() - 1).typedNotes();
        }

        @Override
        public void writePage() {
            new PickPage(call, setup, picks.get(picks.size() - 1)).write();
        }

        @Override
        public void writeTables() {
            List<String> columns = List.of("count", "members", "worth", "bound");
            Table table = Table.of(
                    columns,
                    picks.size(),
                    (row, column) -> column == 0
                            ? fewest + row
                            : Objects.requireNonNull(fields(call.arguments(), setup, picks.get(row))
                                    .get(columns.get(column))));
            call.results()
                    .write(
                            Table.of(
                                    List.of("count", "worth", "bound"),
                                    picks.size(),
                                    (row, column) -> table.at(row, column == 0 ? 0 : column + 1)),
                            table);
        }
    }

    private static Table members(Setup setup, Pick pick) {
        List<String> columns = List.of("rank", "node", "worth", "stderr")
                .subList(0, pick.worth().isExact() ? 3 : 4);
        return setup.columns()
                .expand(
                        rows(columns, List.of(pick)),
                        row -> pick.members().get(row).node());
    }

    /** A pick as JSON has it. */
    private static Map<String, Object> fields(Arguments arguments, Setup setup, Pick pick) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("members", members(setup, pick));
        fields.put("worth", pick.worth().value());
        if (!pick.worth().isExact()) {
            fields.put("stderr", pick.worth().standardError());
        }
        fields.put("bound", pick.bound().orElse(Double.NaN));
        if (arguments.has(GoalFlags.COST) || arguments.has(GoalFlags.BUDGET) || arguments.has(GoalFlags.TARGET)) {
            fields.put("cost", pick.cost());
        }
        if (arguments.has(GoalFlags.TARGET)) {
            fields.put("least_cost", pick.leastCost().orElse(Double.NaN));
        }
        if (pick.confidence() < 1) {
            fields.put("confidence", pick.confidence());
        }
        return fields;
    }

    /** How to read the column of worths. */
    private static String meaning(Setup setup) {
        PlayerKind players = setup.game().players();
        return "A group is worth " + setup.entry().worth(players) + ". Each row counts its " + players.noun()
                + (setup.given().isEmpty() ? " and those above." : ", those above and the given ones.");
    }
}
