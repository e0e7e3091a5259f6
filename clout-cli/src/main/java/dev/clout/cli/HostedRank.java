package dev.clout.cli;

import dev.clout.game.Ranking;
import dev.clout.io.table.Table;
import dev.clout.value.Semivalue;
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
        return Main.run(line, terminal, arguments -> {
            Invocation call = new Invocation(arguments, terminal, host);
            if (host.usesJoins()) {
                rankByJoins(host, call, request(call, GameFlags.chosen(arguments), Values.of(arguments)));
            } else {
                arguments.command().run(call);
            }
        });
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
                entry == Catalogue.THRESHOLD ? arguments.count(GameFlags.K) : 0,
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
