package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Estimate;
import dev.clout.io.table.Table;
import java.util.List;

/** {@code clout group}. */
final class GroupCommand implements Command {
    private static final Flag NODES = Flag.of(
            "--nodes",
            NameList.LABEL,
            "The group's nodes, by name. Put a name that holds a comma in double quotes, or repeat the flag."
                    + " @FILE reads a name from each line.");

    private static final Flag EDGES =
            Flag.of("--edges", NameList.LABEL, "With --players edges, the group's edges, each as its two nodes.");

    @Override
    public String name() {
        return "group";
    }

    @Override
    public List<String> description() {
        return List.of("Give the worth of one group of nodes in any game: its group centrality.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout group karate.gml --nodes 1,34 --game betweenness",
                "clout group karate.gml --nodes 1,34 --game influence",
                "clout group karate.gml --players edges --edges 1,32 --edges 3,9 --game betweenness");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(NODES, EDGES),
                GameFlags.all(),
                List.of(RunFlags.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                RunFlags.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        Flag members = GameFlags.playersFlag(call.arguments(), NODES, EDGES);
        Setup setup = Setup.of(call);
        Estimate worth = Clout.worth(setup.graph(), setup.game(), setup.names(call, members), call.options());
        call.results()
                .write(
                        worth.isExact()
                                ? Table.of(List.of("worth"), List.of(List.of(worth.value())))
                                : Table.of(
                                        List.of("worth", "stderr"),
                                        List.of(List.of(worth.value(), worth.standardError()))));
    }
}
