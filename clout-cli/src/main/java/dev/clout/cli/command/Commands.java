package dev.clout.cli.command;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Syntax;
import dev.clout.cli.flag.Usage;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.terminal.Terminal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The subcommands, in the order of help. */
public final class Commands {
    public static final Command RANK = new RankCommand();
    public static final List<Command> ALL = List.of(
            RANK,
            new PickCommand(),
            new InfoCommand(),
            new GroupCommand(),
            new SeedsCommand(),
            new CommunitiesCommand(),
            new ContainCommand(),
            new GameCommand(),
            new CompareCommand(),
            new ExplainCommand(),
            new ReportCommand(),
            new GamesCommand());

    private Commands() {}

    private static <C extends Syntax> @Nullable C named(List<C> commands, String name) {
        for (C command : commands) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        return null;
    }

    /** Parses a command line. Empty if it asked for help or the version, which have then been printed. */
    public static Optional<Arguments> parse(List<? extends Syntax> commands, String[] words, Terminal terminal) {
        Syntax command = words.length == 0 ? null : named(commands, words[0]);
        Optional<Arguments> plain = command == null ? Optional.empty() : Arguments.parsePlain(command, words);
        return plain.isPresent() ? plain : Usage.parse(commands, words, terminal);
    }

    /** Runs the command that was called. */
    public static void run(Invocation call) {
        Objects.requireNonNull(named(ALL, call.arguments().command().name())).run(call);
        call.output().file().ifPresent(file -> call.notes().remark("Wrote " + file));
    }
}
