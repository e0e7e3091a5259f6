package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.invocation.ScoredGraphs;
import dev.clout.cli.page.View;
import dev.clout.community.Communities;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code clout communities}. */
final class CommunitiesCommand implements Command {
    private static final Flag GAME =
            Flag.of("--game", "NAME", "What ranks the nodes: gatekeeper (the default) or gatekeeper-balance.");
    private static final Flag REFINE =
            Flag.toggle("--refine", "Raise the modularity by moving and merging nodes and groups.");
    private static final String MEANING =
            " Coverage is the share of edges that lie inside a community; modularity is how far that exceeds chance.";
    private static final Catalogue[] GAMES = {Catalogue.GATEKEEPER, Catalogue.GATEKEEPER_BALANCE};

    @Override
    public String name() {
        return "communities";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Split the network at its gatekeepers.",
                "Nodes are removed in rank order, and then join their neighbours' communities; the split of best modularity is kept."
                        + " Communities are numbered from 1, largest first. Direction and weights are ignored.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout communities karate.gml",
                "clout communities karate.gml --game gatekeeper-balance --refine -o groups.csv");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(GAME, REFINE, Values.VALUE, RunFlags.SAMPLES), GraphInput.FLAGS, Output.FLAGS, RunFlags.FLAGS);
    }

    @Override
    public List<String> fileEndings() {
        return Stream.concat(Pages.ENDINGS.stream(), ScoredGraphs.ENDINGS.stream())
                .toList();
    }

    @Override
    public void run(Invocation call) {
        Arguments arguments = call.arguments();
        Catalogue entry = arguments.choice(GAME, GAMES, Catalogue.GATEKEEPER);
        Semivalue value = Values.of(arguments);
        Setup setup = Setup.of(call, List.of(entry));
        Graph graph = setup.graph();
        Ranking ranking = Clout.rank(graph, setup.game(), value, call.options());
        call.notes().addAll(ranking.typedNotes());
        Communities split = Communities.split(graph, ranking, call.options());
        call.notes()
                .info(
                        Note.Kind.RESULT,
                        "Split at " + Wording.count(split.gatekeepers().size(), "gatekeeper") + ": " + summary(split)
                                + MEANING);
        Communities result = arguments.has(REFINE) ? split.refined(call.options()) : split;
        if (arguments.has(REFINE)) {
            call.notes().info(Note.Kind.RESULT, "Refined: " + summary(result));
        } else if (!arguments.has(RunFlags.QUIET) || Pages.isWanted(call)) {
            call.notes().info(Note.Kind.COMPARISON, REFINE, " would reach " + summary(split.refined(call.options())));
        }
        IntUnaryOperator number = node -> result.of(node) + 1;
        if (Pages.isWanted(call)) {
            String account = summary(result) + MEANING;
            Pages.write(
                    call,
                    "Communities",
                    graph,
                    List.of(new View.Groups("communities", "Where does the network come apart?", account, number)));
        } else if (ScoredGraphs.isWanted(call)) {
            ScoredGraphs.write(
                    call,
                    graph,
                    PlayerKind.NODES,
                    Map.of(),
                    Map.of(
                            "community",
                            IntStream.range(0, graph.nodeCount()).map(number).toArray()));
        }
        call.results()
                .write(Table.of(
                        List.of("node", "community"),
                        graph.nodeCount(),
                        (node, column) -> column == 0 ? graph.name(node) : number.applyAsInt(node)));
    }

    private static String summary(Communities communities) {
        return communities.count() + (communities.count() == 1 ? " community" : " communities") + ", modularity "
                + Wording.number(communities.modularity()) + ", coverage "
                + Wording.number(100 * communities.coverage()) + "%.";
    }
}
