package dev.clout.note;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A note on a result, a warning or an error. Immutable.
 *
 * <p>A note is made of parts that follow each other: a {@link Setting}, a {@link Setting.Value}, another note, or
 * anything else as its text. A {@link Vocabulary} words the settings, so that one note can name a flag on the command
 * line, a keyword in Python and a method in Java. Text is never searched for settings, so users' names stay as they are.
 */
public final class Note implements Serializable {
    private static final long serialVersionUID = 1L;

    /** How much a note matters. */
    public enum Severity {
        /** Good to know. */
        INFO,
        /** The result may be wrong, or may answer another question than the one that was meant. */
        WARNING,
        /** There is no result. */
        ERROR
    }

    /** What a note is about. */
    public enum Kind {
        /** The data: what was read, and what is wrong with it. */
        INPUT,
        /** Settings that are wrong whatever the data. */
        USAGE,
        /** How many samples were drawn, and how far they can be trusted. */
        SAMPLING,
        /** How good a group is proved to be, or why no group meets a goal. */
        PROOF,
        /** What another method would have achieved. */
        COMPARISON,
        /** A limit of time, memory or arithmetic. */
        LIMIT,
        /** How to read a result, and anything else. */
        RESULT
    }

    /** A part that names something which only one front end has, and so is no {@link Setting}. */
    public interface Term extends Serializable {
        String text(Vocabulary words);

        boolean isOfferedBy(Vocabulary words);
    }

    private final Kind kind;
    private final Severity severity;
    private final List<Object> parts;
    private final List<Note> advice;

    private Note(Kind kind, Severity severity, List<Object> parts, List<Note> advice) {
        this.kind = kind;
        this.severity = severity;
        this.parts = parts;
        this.advice = advice;
    }

    private static Note of(Kind kind, Severity severity, Object[] parts) {
        List<Object> kept = new ArrayList<>();
        for (Object part : parts) {
            boolean isData = part instanceof Setting
                    || part instanceof Setting.Value
                    || part instanceof Note
                    || part instanceof Term;
            kept.add(isData ? part : String.valueOf(part));
        }
        return new Note(kind, severity, kept, List.of());
    }

    public static Note info(Kind kind, Object... parts) {
        return of(kind, Severity.INFO, parts);
    }

    public static Note warning(Kind kind, Object... parts) {
        return of(kind, Severity.WARNING, parts);
    }

    public static Note error(Kind kind, Object... parts) {
        return of(kind, Severity.ERROR, parts);
    }

    /**
     * This note with one more sentence on what to try, or a clause that opens with a comma or a semicolon. A front end
     * that lacks a setting named in it leaves it out.
     */
    public Note advising(Object... sentence) {
        List<Note> longer = new ArrayList<>(advice);
        longer.add(of(kind, severity, sentence));
        return new Note(kind, severity, parts, longer);
    }

    public Kind kind() {
        return kind;
    }

    public Severity severity() {
        return severity;
    }

    /** The settings that it names, in its advice too. */
    public Set<Setting> settings() {
        Set<Setting> named = EnumSet.noneOf(Setting.class);
        for (Object part : parts) {
            if (part instanceof Setting setting) {
                named.add(setting);
            } else if (part instanceof Setting.Value value) {
                named.add(value.setting());
            } else if (part instanceof Note inner) {
                named.addAll(inner.settings());
            }
        }
        for (Note sentence : advice) {
            named.addAll(sentence.settings());
        }
        return named;
    }

    /** Its sentences in the words of one front end, with no word of its severity. */
    public String text(Vocabulary words) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Setting setting) {
                text.append(words.name(setting, null));
            } else if (part instanceof Setting.Value value) {
                text.append(words.name(value.setting(), value.value()));
            } else if (part instanceof Term term) {
                text.append(term.text(words));
            } else {
                text.append(part instanceof Note inner ? inner.text(words) : part);
            }
        }
        for (Note sentence : advice) {
            if (sentence.isOfferedBy(words)) {
                String more = sentence.text(words);
                text.append(more.startsWith(",") || more.startsWith(";") ? "" : " ")
                        .append(more);
            }
        }
        return text.toString();
    }

    private boolean isOfferedBy(Vocabulary words) {
        for (Object part : parts) {
            if (part instanceof Term term && !term.isOfferedBy(words)) {
                return false;
            }
        }
        for (Setting setting : settings()) {
            if (!words.offers(setting)) {
                return false;
            }
        }
        return true;
    }

    /** Its {@link #text}, after "Warning: " if it is a warning. */
    public String line(Vocabulary words) {
        return (severity == Severity.WARNING ? "Warning: " : "") + text(words);
    }

    /** Its {@link #line} in the words of the Java library. */
    @Override
    public String toString() {
        return line(Vocabulary.JAVA);
    }
}
