package dev.clout.cli.embed;

import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.flag.Syntax;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Output;
import dev.clout.graph.EdgeList;
import dev.clout.text.Spelling;
import dev.clout.text.UsageException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A command's flags, set by keyword: {@code node_weight} is {@code --node-weight}. */
public final class Keywords {
    private final Syntax command;
    private final Map<String, Flag> flags = new LinkedHashMap<>();
    private final Map<Flag, List<String>> values = new LinkedHashMap<>();

    public Keywords(String name) {
        command = Commands.ALL.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        command.flags().forEach(flag -> flags.put(keyword(flag), flag));
    }

    /** The keywords that decide how a graph is read. */
    public static String[] forReading() {
        return GraphInput.FLAGS.stream()
                .filter(flag -> !flag.equals(GraphInput.LARGEST_COMPONENT))
                .map(Keywords::keyword)
                .toArray(String[]::new);
    }

    static String keyword(Flag flag) {
        return flag.name().substring("--".length()).replace('-', '_');
    }

    /** What a keyword takes: {@code toggle}, {@code file}, one {@code player}, several {@code players} or {@code text}. */
    public String kind(String keyword) {
        String label = flag(keyword).label();
        if (label == null) {
            return "toggle";
        }
        if (keyword.equals("node") || keyword.equals("edge")) {
            return "player";
        }
        return switch (label) {
            case NameList.LABEL -> "players";
            case "FILE" -> "file";
            default -> "text";
        };
    }

    public void set(String keyword, String text) {
        values.put(flag(keyword), List.of(text));
    }

    /** Off means the opposite flag where there is one, so that directed=False is --undirected. */
    public void toggle(String keyword, boolean on) {
        Flag flag = flag(keyword);
        Flag meant = on ? flag : flags.getOrDefault("no_" + keyword, flags.get("un" + keyword));
        if (meant != null) {
            values.put(meant, List.of());
        }
    }

    public void setNodes(String keyword, String[] names) {
        values.put(flag(keyword), List.of(names));
    }

    /** {@code ends} names the two nodes of one edge after another. */
    public void setEdges(String keyword, String[] ends) {
        values.put(
                flag(keyword),
                IntStream.range(0, ends.length / 2)
                        .mapToObj(edge -> EdgeList.name(ends[2 * edge], ends[2 * edge + 1]))
                        .toList());
    }

    /** How notes name this command's keywords. */
    FlagWords words() {
        return new KeywordWords(command.flags());
    }

    Arguments arguments(String operand) {
        if (values.containsKey(Output.FORMAT) && !values.containsKey(Output.FILE)) {
            throw new UsageException("format is that of a file, so it needs output. Give both, or neither.");
        }
        return Arguments.withWholeNames(command, operand, values);
    }

    private Flag flag(String keyword) {
        Flag flag = flags.get(keyword);
        if (flag == null) {
            throw new UsageException(command.name() + " has no keyword " + Spelling.quote(keyword) + ". "
                    + Spelling.closest(keyword, flags.keySet())
                            .map(name -> "Did you mean " + name + "?")
                            .orElse("It takes " + String.join(", ", flags.keySet()) + "."));
        }
        return flag;
    }
}
