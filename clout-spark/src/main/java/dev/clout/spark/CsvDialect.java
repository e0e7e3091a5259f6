package dev.clout.spark;

import dev.clout.graph.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;

/**
 * The one way to read a set of CSV files.
 *
 * @param multiLine whether a quoted cell holds a line break, which keeps Spark from splitting a file among tasks
 */
record CsvDialect(char delimiter, Escape escape, boolean multiLine) {
    /** Settles on what fits every file, given the quoting of each. */
    static CsvDialect of(List<Path> files, List<Quoting> quotings, Consumer<String> warnings) {
        Escape escape = escape(files, quotings, warnings);
        int malformed = first(quotings, Quoting::isMalformed);
        if (malformed >= 0) {
            warnings.accept(files.get(malformed) + ", line "
                    + quotings.get(malformed).faultyLine()
                    + ": a quoted cell does not end where its quotes do, so rows may be misread. Check the quotes.");
        }
        return new CsvDialect(
                quotings.get(0).delimiter(),
                escape,
                quotings.stream().anyMatch(quoting -> quoting.hasQuotedLineBreak(escape)));
    }

    private static Escape escape(List<Path> files, List<Quoting> quotings, Consumer<String> warnings) {
        int doubled = first(quotings, quoting -> quoting.fitsOnly(Escape.DOUBLED));
        int backslash = first(quotings, quoting -> quoting.fitsOnly(Escape.BACKSLASH));
        if (doubled >= 0 && backslash >= 0) {
            throw new InputException(files.get(backslash) + " escapes quotes with a backslash, and "
                    + files.get(doubled) + " does not. Write all the parts in one way.");
        }
        int ambiguous = first(quotings, Quoting::isAmbiguous);
        if (doubled >= 0 || backslash >= 0 || ambiguous < 0) {
            return backslash >= 0 ? Escape.BACKSLASH : Escape.DOUBLED;
        }
        boolean isSparks = isNamedBySpark(files.get(ambiguous));
        warnings.accept(
                files.get(ambiguous) + ": a backslash within quotes may or may not be an escape, and was read as "
                        + (isSparks ? "one, as Spark writes it" : "an ordinary character")
                        + ". Parquet leaves no such doubt.");
        return isSparks ? Escape.BACKSLASH : Escape.DOUBLED;
    }

    static boolean isNamedBySpark(Path file) {
        return file.getName().startsWith("part-");
    }

    /** The place of the first that passes, or -1. */
    private static int first(List<Quoting> quotings, Predicate<Quoting> test) {
        return IntStream.range(0, quotings.size())
                .filter(i -> test.test(quotings.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
