package dev.clout.cli;

import dev.clout.Clout;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.io.GraphFiles;
import dev.clout.io.LoadedGraph;
import dev.clout.io.table.Table;
import dev.clout.io.text.Report;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** {@code clout rank} on a {@link RankHost}. */
final class HostedRank {
    private static final List<Flag> JOIN_FLAGS = Flag.all(
            List.of(GameFlags.GAME, GameFlags.K, Values.VALUE, Invocation.TOP),
            List.of(GraphInput.DIRECTED, GraphInput.UNDIRECTED, GraphInput.SOURCE_COLUMN, GraphInput.TARGET_COLUMN),
            Output.FLAGS,
            Invocation.FLAGS);

    private HostedRank() {}

    static int run(RankHost host, String[] words) {
        Terminal terminal = Terminal.system();
        String[] line = Stream.concat(Stream.of("rank"), Stream.of(words)).toArray(String[]::new);
        return Main.run(line, terminal, arguments -> rank(host, new Invocation(arguments, terminal)));
    }

    private static void rank(RankHost host, Invocation call) {
        Catalogue entry = GameFlags.chosen(call.arguments());
        Game game = entry.create(call.arguments());
        Semivalue value = Values.of(call.arguments());
        if (host.usesJoins()) {
            rankByJoins(host, call, request(call, entry, value));
            return;
        }
        Graph graph = GraphInput.prepare(call, load(host, call).graph(), List.of(entry));
        Ranking ranking = Clout.rank(graph, game, value, call.options().withRunner(host.runner()));
        call.notes(ranking.notes());
        if (ScoredGraphs.isWanted(call)) {
            ScoredGraphs.write(call, graph, ranking);
        } else {
            call.write(Table.of(ranking, call.top()));
        }
    }

    private static LoadedGraph load(RankHost host, Invocation call) {
        String location = call.arguments().operand();
        try (InputStream in = host.open(location).orElse(null)) {
            if (in == null) {
                return GraphInput.load(call);
            }
            LoadedGraph loaded = GraphFiles.load(in, location, GraphInput.options(call));
            call.note(loaded.summary());
            loaded.warnings().forEach(call::warn);
            return loaded;
        } catch (IOException e) {
            throw new Report(location).locate(e);
        }
    }

    private static RankHost.JoinRequest request(Invocation call, Catalogue entry, Semivalue value) {
        Arguments arguments = call.arguments();
        arguments.notBoth(GraphInput.DIRECTED, GraphInput.UNDIRECTED);
        for (Flag flag : arguments.given()) {
            if (!JOIN_FLAGS.contains(flag)) {
                throw new UsageException("--joins does not take " + flag + ". Drop one of them.");
            }
        }
        if (ScoredGraphs.isWanted(call)) {
            throw new UsageException("--joins holds no graph to write. End the name in .csv, .tsv or .json.");
        }
        return new RankHost.JoinRequest(
                arguments.operand(),
                arguments.has(GraphInput.SOURCE_COLUMN) ? arguments.text(GraphInput.SOURCE_COLUMN) : null,
                arguments.has(GraphInput.TARGET_COLUMN) ? arguments.text(GraphInput.TARGET_COLUMN) : null,
                arguments.has(GraphInput.DIRECTED),
                entry.toString(),
                arguments.count(GameFlags.K, 0),
                value,
                call.top());
    }

    private static void rankByJoins(RankHost host, Invocation call, RankHost.JoinRequest request) {
        Ranking ranking;
        try {
            ranking = host.rankByJoins(request);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--joins: " + e.getMessage(), e);
        }
        call.notes(ranking.notes());
        call.write(Table.of(ranking, call.top()));
    }
}
