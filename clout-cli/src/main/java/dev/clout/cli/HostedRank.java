package dev.clout.cli;

import dev.clout.catalogue.Catalogue;
import dev.clout.catalogue.Parameter;
import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.invocation.ScoredGraphs;
import dev.clout.cli.terminal.Terminal;
import dev.clout.game.Ranking;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.run.Runner;
import dev.clout.text.Notes;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** {@code clout rank} on a {@link RankHost}. */
final class HostedRank {
    private static final List<Flag> JOIN_FLAGS = Flag.all(
            List.of(HostedSyntax.JOINS, GameFlags.GAME, GameFlags.of(Parameter.K), Values.VALUE, RunFlags.TOP),
            List.of(GraphInput.DIRECTED, GraphInput.UNDIRECTED, GraphInput.SOURCE_COLUMN, GraphInput.TARGET_COLUMN),
            Output.FLAGS,
            RunFlags.FLAGS);

    private HostedRank() {}

    static int run(RankHost host, String[] words) {
        Terminal terminal = Terminal.system();
        String[] line = Stream.concat(Stream.of("rank"), Stream.of(words)).toArray(String[]::new);
        return Main.run(List.of(new HostedSyntax()), line, terminal, arguments -> {
            Invocation call = new Invocation(arguments, terminal, asCluster(host, terminal));
            if (host.usesJoins() || arguments.has(HostedSyntax.JOINS)) {
                rankByJoins(host, call, request(call, GameFlags.chosen(arguments)));
            } else {
                Commands.run(call);
            }
        });
    }

    private static Invocation.Cluster asCluster(RankHost host, Terminal terminal) {
        return new Invocation.Cluster() {
            @Override
            public Runner runner() {
                return host.runner();
            }

            @Override
            public InputStream open(String location) throws IOException {
                return host.open(
                        location,
                        warning -> terminal.say(
                                Note.warning(Note.Kind.INPUT, warning).line(FlagWords.PLAIN)));
            }
        };
    }

    private static RankHost.JoinRequest request(Invocation call, Catalogue entry) {
        Arguments arguments = call.arguments();
        if (Values.isOwen(arguments.text(Values.VALUE, ""))) {
            throw new UsageException("--joins does not take --value owen. Drop one of them.");
        }
        Semivalue value = Values.of(arguments);
        arguments.notBoth(GraphInput.DIRECTED, GraphInput.UNDIRECTED);
        for (Flag flag : arguments.given()) {
            if (!JOIN_FLAGS.contains(flag)) {
                throw new UsageException("--joins does not take " + flag + ". Drop one of them.");
            }
        }
        // Making the game checks its parameters.
        entry.create(GameFlags.settings(arguments));
        if (ScoredGraphs.isWanted(call)) {
            throw new UsageException("--joins holds no graph to write. End the name in .csv, .tsv or .json.");
        }
        return new RankHost.JoinRequest(
                arguments.operand(),
                arguments.has(GraphInput.SOURCE_COLUMN) ? arguments.text(GraphInput.SOURCE_COLUMN) : null,
                arguments.has(GraphInput.TARGET_COLUMN) ? arguments.text(GraphInput.TARGET_COLUMN) : null,
                arguments.has(GraphInput.DIRECTED),
                entry.toString(),
                entry == Catalogue.THRESHOLD ? arguments.count(GameFlags.of(Parameter.K)) : 0,
                value,
                call.top());
    }

    private static void rankByJoins(RankHost host, Invocation call, RankHost.JoinRequest request) {
        Ranking ranking;
        try {
            ranking = host.rankByJoins(request);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Note.error(Note.Kind.USAGE, HostedSyntax.JOINS, ": ", Notes.of(e)), e);
        }
        call.notes().addAll(ranking.typedNotes());
        call.results().write(Table.of(ranking, call.top()));
    }
}
