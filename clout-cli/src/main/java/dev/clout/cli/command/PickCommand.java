package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.PlayerKind;
import dev.clout.io.table.Table;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code clout pick}. */
final class PickCommand extends ChoosingCommand {
    private static final Flag COUNT = Flag.of("--count", "K", "How many to choose.");
    private static final Flag CANDIDATES =
            Flag.of("--candidates", NameList.LABEL, "Choose among these only; @FILE reads a name from each line.");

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
                List.of(COUNT),
                GameFlags.allWithGiven(),
                List.of(CANDIDATES, RunFlags.EFFORT, RunFlags.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                RunFlags.FLAGS);
    }

    @Override
    Chosen choose(Invocation call) {
        Goal counted = Goal.of(call.arguments().count(COUNT));
        Goal any = Pages.isWanted(call) ? counted.withClassic() : counted;
        Setup setup = Setup.of(call);
        Goal goal = call.arguments().has(CANDIDATES) ? any.withCandidates(setup.names(call, CANDIDATES)) : any;
        return new Picked(
                call,
                setup,
                List.of(Clout.pick(setup.graph(), setup.game(), goal.withGiven(setup.given()), call.options())));
    }

    private record Picked(Invocation call, Setup setup, List<Pick> picks) implements Chosen {
        @Override
        public void writePage() {
            new PickPage(call, setup, picks.get(0)).write();
        }

        @Override
        public void writeTables() {
            call.notes().remark(meaning(setup));
            Pick pick = picks.get(0);
            List<String> columns = List.of("rank", "node", "worth", "stderr")
                    .subList(0, pick.worth().isExact() ? 3 : 4);
            Table members = setup.columns()
                    .expand(rows(columns, picks), row -> pick.members().get(row).node());
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("members", members);
            fields.put("worth", pick.worth().value());
            if (!pick.worth().isExact()) {
                fields.put("stderr", pick.worth().standardError());
            }
            fields.put("bound", pick.bound().orElse(Double.NaN));
            if (pick.confidence() < 1) {
                fields.put("confidence", pick.confidence());
            }
            call.results().write(members, Table.ofFields(fields));
        }
    }

    /** How to read the column of worths. */
    private static String meaning(Setup setup) {
        PlayerKind players = setup.game().players();
        return "A group is worth " + setup.entry().worth(players) + ". Each row counts its " + players.noun()
                + (setup.given().isEmpty() ? " and those above." : ", those above and the given ones.");
    }
}
