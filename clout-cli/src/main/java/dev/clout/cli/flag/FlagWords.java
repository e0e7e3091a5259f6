package dev.clout.cli.flag;

import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words a note's settings as flags. It offers only the flags of one command, so advice on any other is left out. */
public class FlagWords implements Vocabulary {
    private final List<Flag> flags;

    public FlagWords(List<Flag> flags) {
        this.flags = flags;
    }

    /** A flag has no name in the Java library, so there it keeps its own. */
    static FlagWords from(Vocabulary words) {
        return words instanceof FlagWords flagWords ? flagWords : new FlagWords(List.of());
    }

    @Override
    public String name(Setting setting, @Nullable String value) {
        if ("false".equals(value) && setting == Setting.DIRECTED) {
            return "--undirected";
        }
        Flag flag = flagOf(setting);
        if (flag != null && flag.label() == null) {
            return "false".equals(value) ? "--no-" + setting : flag.name();
        }
        return "--" + setting + (value == null ? "" : " " + value);
    }

    /** How a user gives this flag, with a value if the note names one. A flag with a one-letter name goes by that. */
    protected String name(Flag flag, @Nullable String value) {
        return flag.names().get(flag.names().size() - 1) + (value == null ? "" : " " + value);
    }

    @Override
    public boolean offers(Setting setting) {
        return flagOf(setting) != null;
    }

    public boolean offers(Flag flag) {
        return named(flag.name()) != null;
    }

    /** The command's flag for a setting, which has the same name. */
    protected final @Nullable Flag flagOf(Setting setting) {
        return named("--" + setting);
    }

    private @Nullable Flag named(String name) {
        for (Flag flag : flags) {
            if (flag.name().equals(name)) {
                return flag;
            }
        }
        return null;
    }
}
