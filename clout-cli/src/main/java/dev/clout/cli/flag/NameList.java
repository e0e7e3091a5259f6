package dev.clout.cli.flag;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.clout.game.PlayerKind;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.text.Spelling;
import dev.clout.text.UsageException;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A flag that names nodes or edges: with commas between them, or in a file with one on each line. */
public final class NameList {
    /** What starts the name of a file in place of a list. */
    public static final String FROM_FILE = "@";

    /** What help calls the value of such a flag. */
    public static final String LABEL = "A,B,...";

    private NameList() {}

    /** The names in all the flag's values, each of them known. A value that is a node's name is never taken apart. */
    public static List<String> read(Arguments arguments, Flag flag, Graph graph, PlayerKind kind) {
        if (arguments.hasWholeNames()) {
            return whole(arguments.texts(flag), graph, kind);
        }
        Function<String, List<String>> inList =
                kind == PlayerKind.EDGES ? edges(graph, flag) : text -> nodes(text, graph, flag);
        Function<String, List<String>> inLine =
                kind == PlayerKind.EDGES ? inList : line -> List.of(known(unquoted(line, graph), graph));
        List<String> names = new ArrayList<>();
        for (String text : arguments.texts(flag)) {
            boolean isFile = text.startsWith(FROM_FILE) && graph.indexOf(text) < 0 && !startsWithNode(text, graph);
            names.addAll(isFile ? fromFile(text.substring(FROM_FILE.length()), inLine) : inList.apply(text));
        }
        return names;
    }

    private static List<String> whole(List<String> names, Graph graph, PlayerKind kind) {
        if (kind == PlayerKind.NODES) {
            return names.stream().map(name -> graph.name(graph.node(name))).toList();
        }
        EdgeList edges = EdgeList.of(graph);
        return names.stream().map(name -> edges.names().get(edges.edge(name))).toList();
    }

    private static List<String> nodes(String text, Graph graph, Flag flag) {
        return graph.indexOf(text) >= 0
                ? List.of(text)
                : fields(text, flag).stream().map(name -> known(name, graph)).toList();
    }

    /** Reads a line of CSV as the two ends of one edge after another. */
    private static Function<String, List<String>> edges(Graph graph, Flag flag) {
        EdgeList edges = EdgeList.of(graph);
        return text -> {
            List<String> ends = fields(text, flag);
            if (ends.size() % 2 == 1) {
                throw new InputException(Spelling.quote(text) + " names " + Wording.count(ends.size(), "node")
                        + ", and each edge takes two, as in A,B.");
            }
            return IntStream.range(0, ends.size() / 2)
                    .mapToObj(i -> EdgeList.name(known(ends.get(2 * i), graph), known(ends.get(2 * i + 1), graph)))
                    .map(name -> edges.names().get(edges.edge(name)))
                    .toList();
        };
    }

    /** Handles such as @ann are names, where the graph has them. */
    private static boolean startsWithNode(String text, Graph graph) {
        return graph.indexOf(text.split(",", 2)[0].strip()) >= 0;
    }

    private static List<String> fromFile(String file, Function<String, List<String>> inLine) {
        List<String> lines = TextFile.read(file).lines().toList();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                if (!line.isBlank()) {
                    names.addAll(inLine.apply(line));
                }
            } catch (InputException e) {
                throw new InputException(Report.fault(file + ", line " + (i + 1) + ": ", e.note()), e);
            }
        }
        if (names.isEmpty()) {
            throw new InputException(file + " holds no names. Write one on each line.");
        }
        return names;
    }

    /** A spreadsheet saves a name that holds a comma in quotes. */
    private static String unquoted(String line, Graph graph) {
        String text = line.strip();
        boolean isQuoted = graph.indexOf(text) < 0 && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return isQuoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : line;
    }

    /** The name as it stands if a node has it, and else without the blanks around it. */
    private static String known(String name, Graph graph) {
        return graph.indexOf(name) >= 0 ? name : graph.name(graph.node(name.strip()));
    }

    private static List<String> fields(String list, Flag where) {
        List<String> names = new ArrayList<>();
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().trimWhitespacesAroundQuotes(true).ofCsvRecord(list)) {
            reader.forEach(record -> names.addAll(record.getFields()));
        } catch (CsvParseException | IOException e) {
            throw new UsageException(
                    Note.error(
                            Note.Kind.USAGE,
                            where,
                            " cannot be read as names with commas between them. Repeat the flag for each name."),
                    e);
        }
        return names;
    }
}
