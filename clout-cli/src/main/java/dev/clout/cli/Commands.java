package dev.clout.cli;

import java.util.List;
import java.util.Optional;

/** The subcommands, in the order of help. */
final class Commands {
    static final List<Command> ALL = List.of(
            new RankCommand(),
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

    static Optional<Command> named(String name) {
        for (Command command : ALL) {
            if (command.name().equals(name)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }
}
