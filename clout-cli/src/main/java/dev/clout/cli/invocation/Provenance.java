package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.flag.Values;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a result came from, for a file that will be handed on. It names each input, but none of the user's folders. */
public final class Provenance {
    private final Invocation call;

    /** Longest first, since one path may end in another. */
    private final List<String> paths;

    public Provenance(Invocation call) {
        this.call = call;
        paths = inputs(call.arguments()).stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** The files that a command line reads: the operand, flags labelled FILE, and any @FILE. */
    static List<String> inputs(Arguments arguments) {
        List<String> inputs =
                new ArrayList<>(List.of(arguments.operand().equals("-") ? "/dev/stdin" : arguments.operand()));
        for (Flag flag : arguments.given()) {
            for (String text : arguments.texts(flag)) {
                if (flag.equals(Values.VALUE)) {
                    inputs.addAll(sizeFiles(text));
                } else if (NameList.LABEL.equals(flag.label()) && text.startsWith(NameList.FROM_FILE)) {
                    inputs.add(text.substring(NameList.FROM_FILE.length()));
                } else if ("FILE".equals(flag.label()) && !flag.equals(Output.FILE)) {
                    inputs.add(text);
                }
            }
        }
        return inputs;
    }

    /** Some commands take a list of values, so a file's name ends either with the text or at a comma. */
    private static List<String> sizeFiles(String text) {
        List<String> files = new ArrayList<>();
        List<String> values = new ArrayList<>(List.of(text.split(",\\s*(?=[A-Za-z])", -1)));
        if (text.lastIndexOf(Values.FROM_FILE) == 0) {
            values.add(text);
        }
        for (String value : values) {
            if (value.startsWith(Values.FROM_FILE)) {
                files.add(value.substring(Values.FROM_FILE.length()));
            }
        }
        return files;
    }

    /** The name of the file that holds the graph. */
    public String source() {
        String operand = call.arguments().operand();
        return operand.equals("-") ? "standard input" : nameOf(operand);
    }

    /** Every note so far. */
    public List<String> notes() {
        return call.notes().lines().stream().map(this::withoutFolders).toList();
    }

    /** The command that makes the result again as {@code output}, less the flags that cannot change it. */
    public String command(String output) {
        return call.caller().map(caller -> wording(caller.wording())).orElseGet(() -> commandLine(output));
    }

    private String commandLine(String output) {
        Arguments arguments = call.arguments();
        List<String> words =
                new ArrayList<>(List.of("clout", arguments.command().name(), nameOf(arguments.operand())));
        for (Flag flag : arguments.given()) {
            if (flag.equals(RunFlags.THREADS) || flag.equals(RunFlags.QUIET) || flag.equals(Output.FILE)) {
                continue;
            }
            if (flag.label() == null) {
                words.add(flag.name());
            }
            arguments.texts(flag).forEach(text -> words.addAll(List.of(flag.name(), withoutFolders(text))));
        }
        words.addAll(List.of("-o", output));
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** A program's call quotes each path as its user wrote it, which need not be as it was handed over. */
    private String wording(String asWritten) {
        String text = withoutFolders(asWritten);
        for (String path : paths) {
            String folders = "(['\"](?:sizes:)?@?)[^'\"]*[/\\\\]";
            text = text.replaceAll(folders + "(?=" + Pattern.quote(nameOf(path)) + "['\"])", "$1");
        }
        return text;
    }

    /** The text with each input's path, as typed or as Java spells it, cut down to the file's name. */
    public String withoutFolders(String text) {
        String shortened = text;
        for (String path : paths) {
            shortened = shortened.replace(path, nameOf(path)).replace(new File(path).getPath(), nameOf(path));
        }
        return shortened;
    }

    private static String nameOf(String path) {
        return new File(path).getName();
    }
}
