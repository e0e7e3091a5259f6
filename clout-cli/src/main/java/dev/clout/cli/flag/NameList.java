package dev.clout.cli.flag;

import java.util.ArrayList;
import dev.clout.graph.Graph;
import java.io.IOException;
import dev.clout.graph.InputException;
import java.util.List;
import dev.clout.text.UsageException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
/** A flag that names nodes: with commas between them, or in a file with one on each line. */
public final class NameList {
    /** What starts the name of a file in place of a list. */
    public static final String FROM_FILE = "@";

    /** What help calls the value of such a flag. */
    public static final String LABEL = "A,B,...";

    private NameList() {}

    /** The names in all the flag's values. A value that is itself a node's name is never taken apart. */
    public static List<String> read(Arguments arguments, Flag flag, Graph graph) {
        List<String> names = new ArrayList<>();
        for (String text : arguments.texts(flag)) {
            if (graph.indexOf(text) >= 0) {
                names.add(text);
            } else if (text.startsWith(FROM_FILE) && !startsWithNode(text, graph)) {
                names.addAll(fromFile(text.substring(FROM_FILE.length()), graph));
            } else {
                fields(text, flag.name()).forEach(name -> names.add(known(name, graph)));
            }
        }
        return names;
    }

    /** Handles such as @ann are names, where the graph has them. */
    private static boolean startsWithNode(String text, Graph graph) {
        return graph.indexOf(text.split(",", 2)[0].strip()) >= 0;
    }

    private static List<String> fromFile(String file, Graph graph) {
        List<String> lines = TextFile.read(file).lines().toList();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                if (!line.isBlank()) {
                    names.add(known(unquoted(line, graph), graph));
                }
            } catch (InputException e) {
                throw new InputException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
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

    private static List<String> fields(String list, String where) {
        List<String> names = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder().trimWhitespacesAroundQuotes(true).ofCsvRecord(list)) {
            reader.forEach(record -> names.addAll(record.getFields()));
        } catch (CsvParseException | IOException e) {
            throw new UsageException(where + " cannot be read as names with commas between them. Repeat the flag for each name.", e);
        }
        return names;
    }
}
