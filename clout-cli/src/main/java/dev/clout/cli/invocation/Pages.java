package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.page.Page;
import dev.clout.cli.page.View;
import dev.clout.graph.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a command's result as a web page. */
public final class Pages {
    public static final List<String> ENDINGS = List.of("html", "htm");

    private Pages() {}

    public static boolean isWanted(Invocation call) {
        return ENDINGS.stream().anyMatch(call.output()::endsIn);
    }

    public static void write(Invocation call, String title, Graph graph, List<View> views) {
        String operand = call.arguments().operand();
        String source = operand.equals("-")
                ? "standard input"
                : String.valueOf(Path.of(operand).getFileName());
        call.output()
                .write(new Page(
                        title,
                        source,
                        call.caller().map(Caller::wording).orElseGet(() -> commandLine(call.arguments())),
                        call.notesSoFar(),
                        graph,
                        views,
                        GameFlags.players(call.arguments()))::writeTo);
    }

    /** The command that reproduces the page, less the flags that cannot change it. */
    private static String commandLine(Arguments arguments) {
        List<String> words =
                new ArrayList<>(List.of("clout", arguments.command().name(), arguments.operand()));
        for (Flag flag : arguments.given()) {
            if (flag.equals(Invocation.THREADS) || flag.equals(Invocation.QUIET) || flag.equals(Output.FILE)) {
                continue;
            }
            if (flag.label() == null) {
                words.add(flag.name());
            }
            arguments.texts(flag).forEach(text -> words.addAll(List.of(flag.name(), text)));
        }
        words.addAll(List.of("-o", "page.html"));
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
