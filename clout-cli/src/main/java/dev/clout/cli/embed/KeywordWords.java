package dev.clout.cli.embed;

import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.note.Setting;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a note's settings as Python's keywords: {@code samples}, {@code value="solo"}, {@code undirected=True}. */
final class KeywordWords extends FlagWords {
    /** A number, or a placeholder in capitals such as N or FILE. */
    private static final Pattern UNQUOTED = Pattern.compile("-?\\d*\\.?\\d+([eE][-+]?\\d+)?|[A-Z]+(,[A-Z.]+)*");

    KeywordWords(List<Flag> flags) {
        super(flags);
    }

    @Override
    public String name(Setting setting, @Nullable String value) {
        return name(setting.toString().replace('-', '_'), isToggle(setting, value), value);
    }

    @Override
    protected String name(Flag flag, String spelling, @Nullable String value) {
        return name(Keywords.keyword(flag), flag.label() == null, value);
    }

    private static String name(String keyword, boolean isToggle, @Nullable String value) {
        if (isToggle) {
            return keyword + ("false".equals(value) ? "=False" : "=True");
        }
        if (value == null) {
            return keyword;
        }
        // A value may list choices, as in "length, strength or probability".
        String quoted = '"' + value.replaceAll(", | or ", "\"$0\"") + '"';
        return keyword + "=" + (UNQUOTED.matcher(value).matches() ? value : quoted);
    }
}
