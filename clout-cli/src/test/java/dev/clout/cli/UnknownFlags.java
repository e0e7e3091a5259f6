package dev.clout.cli;

import dev.clout.cli.command.Command;
import dev.clout.cli.command.Commands;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the flags that a message names although the user could not give them. */
final class UnknownFlags {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
    private static final Pattern QUOTED_COMMAND = Pattern.compile("'clout\\s+([a-z]+)([^']*)'");

    private UnknownFlags() {}

    /** A flag must be the command's, or one that the user typed. In a quoted command line, it must be that command's. */
    static List<String> in(String message, List<String> typed) {
        List<String> unknown = new ArrayList<>();
        for (MatchResult quoted : QUOTED_COMMAND.matcher(message).results().toList()) {
            unknown.addAll(in(quoted.group(2), List.of(quoted.group(1))));
        }
        Set<String> known = new HashSet<>(flags(String.join(" ", typed)));
        known.addAll(List.of("--help", "--version"));
        for (Command command : Commands.ALL) {
            if (typed.indexOf(command.name()) == 0) {
                command.flags().forEach(flag -> known.add(flag.name()));
            }
        }
        flags(QUOTED_COMMAND.matcher(message).replaceAll("")).stream()
                .filter(flag -> !known.contains(flag))
                .forEach(unknown::add);
        return unknown;
    }

    private static List<String> flags(String text) {
        return FLAG.matcher(text).results().map(MatchResult::group).toList();
    }
}
