package dev.clout.cli.flag;

import dev.clout.note.Note;
import dev.clout.note.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command-line option. Flags are constants, compared by identity. As a part of a {@link Note}, a flag is worded by
 * {@link FlagWords}, so that Python's users read its keyword.
 */
public final class Flag implements Note.Term {
    private static final long serialVersionUID = 1L;

    private final List<String> names;
    private final @Nullable String label;
    private final String help;
    private final String topic;

    private Flag(List<String> names, @Nullable String label, String help, String topic) {
        this.names = names;
        this.label = label;
        this.help = help;
        this.topic = topic;
    }

    /** A flag that is there or not. */
    public static Flag toggle(String name, String help) {
        return new Flag(List.of(name), null, help, Topic.QUESTION);
    }

    /** A flag with a value, which help calls {@code label}. */
    public static Flag of(String name, String label, String help) {
        return new Flag(List.of(name), label, help, Topic.QUESTION);
    }

    /** This flag with a one-letter name as well. */
    public Flag orShort(String shortName) {
        return new Flag(List.of(name(), shortName), label, help, topic);
    }

    /** This flag under another of help's headings, which {@link Topic} lists. */
    public Flag under(String heading) {
        return new Flag(names, label, help, heading);
    }

    /** The flags of several lists, in order. */
    @SafeVarargs
    public static List<Flag> all(List<Flag>... lists) {
        List<Flag> flags = new ArrayList<>();
        for (List<Flag> list : lists) {
            flags.addAll(list);
        }
        return flags;
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    /** Null for a toggle. */
    @Nullable
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    String topic() {
        return topic;
    }

    /** This flag with a value, as a part of a note. */
    public Note.Term is(String value) {
        return new Mention(this, name(), value);
    }

    /** This flag by its shortest name, with a value or none, as a part of a note. */
    public Note.Term briefly(@Nullable String value) {
        return new Mention(this, names.get(names.size() - 1), value);
    }

    @Override
    public String text(Vocabulary words) {
        return FlagWords.from(words).name(this, name(), null);
    }

    @Override
    public boolean isOfferedBy(Vocabulary words) {
        return FlagWords.from(words).offers(this);
    }

    private record Mention(
            Flag flag, String spelling, @Nullable String value) implements Note.Term {
        @Override
        public String text(Vocabulary words) {
            return FlagWords.from(words).name(flag, spelling, value);
        }

        @Override
        public boolean isOfferedBy(Vocabulary words) {
            return flag.isOfferedBy(words);
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
