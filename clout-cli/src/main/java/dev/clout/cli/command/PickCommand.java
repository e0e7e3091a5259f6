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
import dev.clout.text.Notes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code clout pick}. */
final class PickCommand implements Command {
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
    public List<String> fileEndings() {
        return Pages.ENDINGS;
    }

    @Override
    public void run(Invocation call) {
        Goal counted = Goal.of(call.arguments().count(COUNT));
        Goal any = Pages.isWanted(call) ? counted.withClassic() : counted;
        Setup setup = Setup.of(call);
        Goal goal = call.arguments().has(CANDIDATES) ? any.withCandidates(setup.names(call, CANDIDATES)) : any;
        Pick pick = Clout.pick(setup.graph(), setup.game(), goal.withGiven(setup.given()), call.options());
        pick.notes().forEach(note -> call.notes().add(Notes.parse(note)));
        call.notes().remark(meaning(setup));
        if (Pages.isWanted(call)) {
            new PickPage(call, setup, pick).write();
        }
        Table members = setup.columns()
                .expand(members(pick), row -> pick.members().get(row).node());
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

    /** How to read the column of worths. */
    private static String meaning(Setup setup) {
        PlayerKind players = setup.game().players();
        return "A group is worth " + setup.entry().worth(players) + ". Each row counts its " + players.noun()
                + (setup.given().isEmpty() ? " and those above." : ", those above and the given ones.");
    }

    private static Table members(Pick pick) {
        List<List<?>> rows = new ArrayList<>();
        for (Pick.Member member : pick.members()) {
            rows.add(List.of(
                    rows.size() + 1,
                    member.name(),
                    member.worth().value(),
                    member.worth().standardError()));
        }
        return Table.of(
                List.of("rank", "node", "worth", "stderr")
                        .subList(0, pick.worth().isExact() ? 3 : 4),
                rows);
    }
}
