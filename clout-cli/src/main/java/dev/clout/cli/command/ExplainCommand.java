package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Estimate;
import dev.clout.game.Part;
import dev.clout.graph.Graph;
import dev.clout.insight.Explanation;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code clout explain}. */
final class ExplainCommand implements Command {
    private static final Flag NODE = Flag.of("--node", "X", "The node to explain, by name.");
    private static final Flag EDGE =
            Flag.of("--edge", "A,B", "With --players edges, the edge to explain, as its two nodes.");
    private static final Flag PARTS =
            Flag.of("--parts", "K", "List the K largest parts and sum the rest (default: 15 in a table, else all).");
    private static final int USUAL_PARTS = 15;

    @Override
    public String name() {
        return "explain";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Show where one node's score comes from.",
                "It splits the score into parts that add up to it, and shows what the node adds to groups of each size.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout explain florentine.csv --node Medici",
                "clout explain lesmis.csv --node Myriel --game betweenness");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(NODE, EDGE, PARTS),
                GameFlags.allWithGiven(),
                List.of(Values.VALUE, RunFlags.APPROXIMATE, RunFlags.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                RunFlags.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        Arguments arguments = call.arguments();
        String node = arguments.text(GameFlags.playersFlag(arguments, NODE, EDGE));
        int mostParts = arguments.count(PARTS, call.isForPeople() ? USUAL_PARTS : Integer.MAX_VALUE);
        Semivalue value = Values.of(arguments);
        Setup setup = Setup.of(call);
        Catalogue entry = setup.entry();
        Graph graph = setup.graph();
        Explanation explanation = Explanation.of(graph, setup.afterGiven(0), value, node, call.options());
        int players = setup.game().players().names(graph).size()
                - Set.copyOf(setup.given()).size();
        call.notes().addAll(explanation.typedNotes());

        List<String> error = explanation.score().isExact() ? List.of() : List.of("stderr");
        List<List<?>> all = new ArrayList<>();
        List<List<?>> parts = new ArrayList<>();
        List<List<?>> sizes = new ArrayList<>();
        Estimate score = explanation.score();
        all.add(List.of("score", node, score.value(), score.standardError()));
        for (Part part : largest(explanation.parts(), mostParts)) {
            parts.add(List.of(part.amount(), part.reason()));
            all.add(List.of("part", part.reason(), part.amount(), ""));
        }
        for (Explanation.Marginal marginal : explanation.marginals()) {
            Estimate adds = marginal.contribution();
            sizes.add(List.of(marginal.size(), adds.value(), adds.standardError()));
            all.add(List.of("size", marginal.size(), adds.value(), adds.standardError()));
        }
        String meaning = "In the " + entry + " game, a group is worth "
                + entry.worth(setup.game().players()) + ".\n"
                + Values.account(value, players, setup.game().players());
        call.results()
                .write(
                        Table.of(with(error, "kind", "item", "amount"), all),
                        List.of(
                                new Section(
                                        "score",
                                        meaning,
                                        setup.columns()
                                                .expand(
                                                        Table.of(
                                                                with(error, "node", "rank", "of", "score"),
                                                                List.of(List.of(
                                                                        node,
                                                                        explanation.rank(),
                                                                        players,
                                                                        score.value(),
                                                                        score.standardError()))),
                                                        row -> setup.game()
                                                                .players()
                                                                .find(graph, List.of(node))
                                                                .nextSetBit(0))),
                                new Section(
                                        "parts",
                                        "The score is the sum of what it gets for:",
                                        Table.of(List.of("amount", "reason"), parts)),
                                new Section(
                                        "sizes",
                                        "What it adds, on average, to a group of so many others:",
                                        Table.of(with(error, "size", "adds"), sizes))));
    }

    private static List<String> with(List<String> last, String... columns) {
        return Stream.concat(Stream.of(columns), last.stream()).toList();
    }

    /** All the parts in their own order if they fit; else the largest, and one for the rest. */
    private static List<Part> largest(List<Part> parts, int most) {
        if (parts.size() <= most + 1L) {
            return parts;
        }
        List<Part> sorted = parts.stream()
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.amount())))
                .toList();
        List<Part> shown = new ArrayList<>(sorted.subList(0, most));
        shown.add(new Part(
                (parts.size() - most) + " smaller parts",
                sorted.stream().skip(most).mapToDouble(Part::amount).sum()));
        return shown;
    }
}
