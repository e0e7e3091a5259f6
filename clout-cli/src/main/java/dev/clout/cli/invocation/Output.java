package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.Syntax;
import dev.clout.cli.flag.Topic;
import dev.clout.cli.terminal.ClosedPipe;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.InputException;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.io.table.TableFormat;
import dev.clout.io.table.TableWriter;
import dev.clout.io.table.WholeFile;
import dev.clout.io.text.Report;
import dev.clout.text.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a result goes, and in what format. Made before the work, so that a bad destination is found at once. */
public final class Output {
    public static final Flag FILE = Flag.of(
                    "--output",
                    "FILE",
                    "Write to FILE, whole or not at all. Its ending sets the format: .xlsx, .csv, .tsv or .json for a table.")
            .orShort("-o")
            .under(Topic.OUTPUT);
    public static final Flag FORMAT = Flag.of(
                    "--format", "F", "table (the default), csv, tsv or json. All but table carry every digit.")
            .under(Topic.OUTPUT);
    public static final Flag RAW_LABELS = Flag.toggle(
                    "--raw-labels", "In CSV and TSV, put no ' before labels that a spreadsheet would run.")
            .under(Topic.OUTPUT);
    public static final List<Flag> FLAGS = List.of(FILE, FORMAT, RAW_LABELS);

    /** Endings that promise something other than text in columns. */
    private static final List<String> OTHER_ENDINGS =
            List.of("graphml", "gexf", "html", "htm", "xls", "gml", "parquet", "gz", "bz2", "zip", "pdf", "png", "svg");

    private final Terminal terminal;
    private final @Nullable Path file;

    /** The file's ending, where it and not --format decides what is written. */
    private final String ending;

    private final TableFormat format;
    private final TableWriter writer;

    public Output(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        String name = arguments.text(FILE, "-");
        file = name.equals("-") ? null : Path.of(name);
        ending = arguments.has(FORMAT) || !name.contains(".")
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (file != null) {
            requireWritable(file, arguments);
        }
        if (OTHER_ENDINGS.contains(ending) && !arguments.command().fileEndings().contains(ending)) {
            List<String> endings = new ArrayList<>(List.of("xlsx", "csv", "tsv", "json", "txt"));
            endings.addAll(arguments.command().fileEndings());
            throw new UsageException(arguments.command().name() + " does not write ." + ending
                    + " files. End the name in ." + String.join(", .", endings) + ".");
        }
        format = arguments.choice(FORMAT, TableFormat.values(), formatOf(ending));
        TableWriter plain = TableWriter.of(format);
        TableWriter guarded = arguments.has(RAW_LABELS) ? plain.withRawLabels() : plain;
        writer = file == null && terminal.outIsScreen() ? guarded.forTerminal().within(Terminal.WIDTH) : guarded;
    }

    private static TableFormat formatOf(String ending) {
        for (TableFormat format : TableFormat.values()) {
            if (format.name().equalsIgnoreCase(ending)) {
                return format;
            }
        }
        return TableFormat.TABLE;
    }

    /** Whether the file is to be of this kind, one of the command's {@link Syntax#fileEndings}. */
    public boolean endsIn(String kind) {
        return ending.equals(kind);
    }

    /** Whether tables are aligned for reading, and so should be short. */
    public boolean isForPeople() {
        return format == TableFormat.TABLE && !isWorkbook();
    }

    boolean isOnScreen() {
        return isForPeople() && file == null && terminal.outIsScreen();
    }

    /** The file that gets the result; empty for standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isWorkbook() {
        return endsIn("xlsx");
    }

    public boolean isJson() {
        return format == TableFormat.JSON;
    }

    /** Whether the format can hold several tables. */
    public boolean holdsSections() {
        return isWorkbook() || writer.holdsSections();
    }

    public void write(List<Section> sections) {
        write(out -> writer.write(sections, out));
    }

    /** Returns how many labels were guarded against spreadsheets. */
    public int write(Table table) {
        int[] guarded = new int[1];
        write(out -> guarded[0] = writer.write(table, out));
        return guarded[0];
    }

    public void write(WholeFile.Content content) {
        try {
            if (file == null) {
                content.writeTo(terminal.out());
            } else {
                WholeFile.write(file, content);
            }
        } catch (IOException e) {
            if (file == null || ClosedPipe.caused(e)) {
                throw new UncheckedIOException(e);
            }
            String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new InputException(
                    Report.fault(
                            "cannot write " + file + ": "
                                    + Objects.requireNonNullElse(reason, "its folder does not allow it")
                                    + ". Try another ",
                            FILE.briefly(null),
                            "."),
                    e);
        }
    }

    private static void requireWritable(Path file, Arguments arguments) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw UsageException.of(FILE.briefly(file.toString()), " is a folder. Name a file in it.");
        }
        if (!Files.isDirectory(folder)) {
            throw new UsageException("cannot write " + file + ": there is no folder " + folder + ".");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw UsageException.of(
                    "cannot write " + file + ": permission denied. Try another ", FILE.briefly(null), ".");
        }
        for (String input : Provenance.inputs(arguments)) {
            if (Files.isRegularFile(file) && isSameFile(file, Path.of(input))) {
                throw UsageException.of(
                        FILE.briefly(file.toString()), " would overwrite the input. Choose another name.");
            }
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false; // Reading it will report why.
        }
    }
}
