package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.page.View;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Graph;
import dev.clout.pick.Pick;
import dev.clout.seeding.SeedMethod;
import java.util.List;

/** {@code clout seeds}. */
final class SeedsCommand extends ChoosingCommand {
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
    Chosen choose(Invocation call) {
        int count = call.arguments().count(COUNT);
        SeedMethod method = call.arguments().choice(METHOD, SeedMethod.values(), SeedMethod.IMM);
        Setup setup = Setup.of(call, List.of(Catalogue.INFLUENCE));
        return new ChosenSeeds(
                call,
                setup.graph(),
                method,
                List.of(method.pick(setup.graph(), (Influence) setup.game(), count, call.options())));
    }

    private record ChosenSeeds(Invocation call, Graph graph, SeedMethod method, List<Pick> picks) implements Chosen {
        @Override
        public void writePage() {
            View view = curve(
                    method,
                    "Which few nodes reach the most others?",
                    "The spread is the expected number of nodes that end up reached when a seed and all those before it start together."
                            + " Where the curve flattens, another seed buys little.",
                    "spread",
                    picks.get(0));
            Pages.write(call, "Where to start a spread", graph, List.of(view));
        }

        @Override
        public void writeTables() {
            call.results().write(rows(List.of("rank", "node", "spread"), picks));
        }
    }
}
