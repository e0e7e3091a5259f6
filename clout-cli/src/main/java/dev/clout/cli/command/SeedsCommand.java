package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.page.View;
import dev.clout.game.Estimate;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Graph;
import dev.clout.io.table.Table;
import dev.clout.seeding.SeedMethod;
import dev.clout.seeding.Seeds;
import dev.clout.text.FlagValues;
import dev.clout.text.Notes;
import java.util.ArrayList;
import java.util.List;

/** {@code clout seeds}. */
final class SeedsCommand implements Command {
    private static final Flag COUNT = Flag.of("--count", "K", "How many seeds.");
    private static final Flag METHOD = Flag.of(
            "--method",
            "M",
            "imm, a search with a guarantee (the default); the top by shapley, sni (single-node influence), fringe or degree;"
                    + " or spin, the top by shapley without neighbours of earlier seeds.");

    @Override
    public String name() {
        return "seeds";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Choose the nodes from which to start a spread.",
                "Each row's spread is the expected number of nodes reached by that seed and those above it, estimated on fresh samples.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout seeds karate.gml --count 3",
                "clout seeds follows.txt --directed --count 50 --model lt --method shapley");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(COUNT, METHOD),
                GameFlags.of(Catalogue.INFLUENCE),
                List.of(GameFlags.NODE_WEIGHT, RunFlags.SAMPLES),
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
        Arguments arguments = call.arguments();
        int count = arguments.count(COUNT);
        SeedMethod method = arguments.choice(METHOD, SeedMethod.values(), SeedMethod.IMM);
        Setup setup = Setup.of(call, List.of(Catalogue.INFLUENCE));
        Graph graph = setup.graph();
        Seeds chosen = Seeds.choose(graph, (Influence) setup.game(), method, count, call.options());
        chosen.notes().forEach(note -> call.notes().add(Notes.parse(note)));
        if (Pages.isWanted(call)) {
            Pages.write(call, "Where to start a spread", graph, List.of(view(chosen, method)));
        }
        List<List<?>> rows = new ArrayList<>();
        for (Seeds.Seed seed : chosen.seeds()) {
            rows.add(List.of(rows.size() + 1, seed.name(), seed.spread().value()));
        }
        call.results().write(Table.of(List.of("rank", "node", "spread"), rows));
    }

    private static View view(Seeds chosen, SeedMethod method) {
        List<Estimate> curve = new ArrayList<>(List.of(Estimate.exact(0)));
        chosen.seeds().forEach(seed -> curve.add(seed.spread()));
        return new View.Picks(
                FlagValues.spelling(method),
                "Which few nodes reach the most others?",
                "The spread is the expected number of nodes that end up reached when a seed and all those before it start together."
                        + " Where the curve flattens, another seed buys little.",
                chosen.seeds().stream().map(Seeds.Seed::node).toList(),
                "spread",
                curve);
    }
}
