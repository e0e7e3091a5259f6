package dev.clout.cli.command;

import dev.clout.Clout;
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
import java.util.ArrayList;
import java.util.List;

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
                "The top of a ranking is a poor group, since high scorers stand next to each other. This looks for the nodes that are"
                        + " worth most together; in farness and eccentricity, least. Give a count, a budget, or a target to meet with the fewest.",
                "The most useful member comes first, and each row gives the worth of the given nodes, that member and those above it."
                        + " The upper rows are not the best smaller groups: a range of counts finds those.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout pick lesmis.csv --count 3",
                "clout pick roads.csv --game farness --weights length --count 5 --node-weight people",
                "clout pick roads.csv --game reach --cutoff 20 --weights length --target 95%",
                "clout pick roads.csv --node-table towns.csv --cost rent --budget 500 --exclude Oak",
                "clout pick karate.gml --count 4 --teams club --per-team 2",
                "clout pick lesmis.csv --game betweenness --count 1..5 --given Valjean",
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
        Goal asked = Pages.isWanted(call) ? goal.withClassic() : goal;
        return new OneGroup(call, setup, Clout.pick(setup.graph(), setup.game(), asked, call.options()));
    }

    private record OneGroup(Invocation call, Setup setup, Pick pick) implements Chosen {
        @Override
        public List<Pick> picks() {
            return List.of(pick);
        }

        @Override
        public List<Note> notes() {
            List<Note> notes = new ArrayList<>(pick.typedNotes());
            long unreached = pick.members().stream()
                    .filter(member -> Double.isInfinite(member.worth().value()))
                    .count();
            if (unreached > 0) {
                notes.add(Note.info(
                        Note.Kind.RESULT,
                        "The worth is infinite down to row " + unreached
                                + ", as some node that counts is not reached until row " + (unreached + 1) + "."));
            }
            return notes;
        }

        @Override
        public void writePage() {
            new PickPage(call, setup).write(pick);
        }

        @Override
        public void writeTables() {
            PlayerKind players = setup.game().players();
            call.notes()
                    .remark("A group is worth " + setup.entry().worth(players) + ". Each row counts its "
                            + players.noun()
                            + (setup.given().isEmpty() ? " and those above." : ", those above and the given ones."));
            PickTables tables = new PickTables(call.arguments(), setup, picks());
            call.results().write(tables.members(pick), Table.ofFields(tables.fields(pick)));
        }
    }
}
