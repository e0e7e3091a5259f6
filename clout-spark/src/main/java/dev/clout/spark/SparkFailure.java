package dev.clout.spark;

import dev.clout.note.Note;
import dev.clout.text.Noted;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.SparkThrowable;

/** A job that Spark gave up. Spark's own messages bury the cause under wrappers and stack traces; this one leads with it. */
final class SparkFailure extends IllegalStateException implements Noted {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_CAUSE = 400;

    private final Note note;

    SparkFailure(Throwable fault) {
        this(describe(fault), fault);
    }

    private SparkFailure(Note note, Throwable fault) {
        super(note.toString(), fault);
        this.note = note;
    }

    @Override
    public Note note() {
        return note;
    }

    /** One line with the deepest cause, the file if Spark names one, and what to try. */
    static Note describe(Throwable fault) {
        Throwable root = fault;
        String file = "";
        while (root.getCause() != null) {
            if (root instanceof SparkThrowable wrapper) {
                file = wrapper.getMessageParameters().getOrDefault("path", file);
            }
            root = root.getCause();
        }
        String place = "Spark failed" + (file.isEmpty() ? "" : " on " + file) + ": ";
        if (root instanceof Noted ours) {
            return Note.error(ours.note().kind(), place, ours.note());
        }
        String message = root instanceof SparkThrowable ? Objects.toString(root.getMessage(), "") : root.toString();
        String cause = message.lines()
                .takeWhile(line -> !line.startsWith("\tat ") && !line.startsWith("Driver stacktrace"))
                .map(String::strip)
                .collect(Collectors.joining(" "))
                .replaceFirst("[.; ]+$", "");
        return Note.error(
                Note.Kind.RESULT,
                place + (cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + ".." : cause) + ". "
                        + advice(cause));
    }

    private static String advice(String cause) {
        if (cause.contains("spark.driver.maxResultSize")) {
            return "Raise that limit with --conf spark.driver.maxResultSize=SIZE, or lift it with a size of 0.";
        }
        if (cause.contains("OutOfMemoryError")) {
            return "Give spark-submit more --executor-memory, or fewer --executor-cores.";
        }
        if (cause.contains("CSV header")) {
            return "Every part must open with the same header, which Spark writes with option(\"header\", true).";
        }
        if (cause.contains("master URL")) {
            return "Start Clout with spark-submit, and check its --master.";
        }
        return "Spark's log may say more.";
    }
}
