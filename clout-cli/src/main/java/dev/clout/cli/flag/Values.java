package dev.clout.cli.flag;

import dev.clout.game.PlayerKind;
import dev.clout.graph.InputException;
import dev.clout.io.text.Report;
import dev.clout.text.FlagValues;
import dev.clout.text.Notes;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The --value flag. */
public final class Values {
    public static final Flag VALUE = Flag.of(
                    "--value",
                    "V",
                    "How to average over groups: shapley (the default), banzhaf, solo (the classic measure), binomial:P,"
                            + " beta:A,B, sizes:W0,W1,... or sizes:@FILE. rank, compare and report also take owen, with --teams.")
            .under(Topic.GAME);
    public static final String FROM_FILE = "sizes:@";

    private Values() {}

    public static Semivalue of(Arguments arguments) {
        return parse(arguments.text(VALUE, "shapley"));
    }

    /** The values as the user wrote them, or else the default. */
    public static String named(Arguments arguments) {
        return arguments.has(VALUE) ? String.join(", ", arguments.texts(VALUE)) : "shapley";
    }

    /** Whether this names the Owen value, which is no semivalue. */
    public static boolean isOwen(String text) {
        return text.strip().equalsIgnoreCase("owen");
    }

    /** Whether the Owen value is among those that were asked for. */
    public static boolean includesOwen(Arguments arguments) {
        for (String list : arguments.texts(VALUE)) {
            for (String text : list.split(",", -1)) {
                if (isOwen(text)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Semivalue parse(String text) {
        if (isOwen(text)) {
            throw UsageException.of(
                    VALUE.is("owen"),
                    " works only in rank, compare and report. Use one of those, or another value here.");
        }
        return text.startsWith(FROM_FILE)
                ? read(Path.of(text.substring(FROM_FILE.length())))
                : FlagValues.parse(VALUE, text, Semivalue::parse);
    }

    /** What a score is under this value, in a sentence. */
    public static String account(Semivalue value, int n, PlayerKind players) {
        return (players == PlayerKind.EDGES ? "An edge's " : "A node's ") + meaning(value, n);
    }

    private static String meaning(Semivalue value, int n) {
        if (value.isSolo(n)) {
            return "solo score is its worth alone: the classic measure.";
        }
        if (value.isShapley(n)) {
            return "Shapley score is what it adds to a group on average, all group sizes being equally likely.";
        }
        double[] weights = value.sizeWeights(n);
        double mean =
                IntStream.range(0, n).mapToDouble(size -> size * weights[size]).sum();
        return value.equals(Semivalue.banzhaf())
                ? "Banzhaf score is what it adds to a group on average, all groups being equally likely."
                : String.format(
                        Locale.ROOT, "score is what it adds on average to a random group, of mean size %.1f.", mean);
    }

    /** Weights, one a line or all on one line; # starts a comment. */
    private static Semivalue read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": " + (Files.exists(file) ? "cannot be read as UTF-8 text" : "no such file"), e);
        }
        List<String> weights = new ArrayList<>();
        int filledLines = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line =
                    lines.get(i).replace("\uFEFF", "").replaceFirst("#.*", "").strip();
            if (line.isEmpty()) {
                continue;
            }
            List<String> words = List.of(line.split("\\s*,\\s*|\\s+", -1));
            weights.addAll(words);
            // "0,5" on each of several lines may be a decimal comma, or a size and its weight.
            if (++filledLines > 1 && weights.size() > filledLines) {
                throw new InputException(file + ", line " + (i + 1)
                        + ": give one weight a line, or all on one line, with decimal points");
            }
            for (String word : words) {
                if (!word.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
                    throw new InputException(
                            file + ", line " + (i + 1) + ": '" + word + "' is not a weight of 0 or more");
                }
            }
        }
        try {
            return Semivalue.sizes(
                    weights.stream().mapToDouble(Double::parseDouble).toArray());
        } catch (IllegalArgumentException e) {
            throw new InputException(Report.fault(file + ": ", Notes.of(e)), e);
        }
    }
}
