package dev.clout.cli.flag;

import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words a note's settings as flags. It offers only the flags of one command, so advice on any other is left out. */
public class FlagWords implements Vocabulary {
    /** For help and other text that belongs to no one command. */
    public static final FlagWords PLAIN = new FlagWords(List.of());

    private final List<Flag> flags;

    public FlagWords(List<Flag> flags) {
        this.flags = flags;
    }

    /** The Java library has no names for flags, so under its vocabulary they are worded as on the command line. */
    static FlagWords from(Vocabulary words) {
        return words instanceof FlagWords flagWords ? flagWords : PLAIN;
    }

    @Override
    public String name(Setting setting, @Nullable String value) {
        if (value == null) {
            return "--" + setting;
        }
        if (!isToggle(setting, value)) {
            return "--" + setting + " " + value;
        }
        return value.equals("true") ? "--" + setting : (setting == Setting.DIRECTED ? "--un" : "--no-") + setting;
    }

    /** Whether a setting is only on or off, as its flag or else the value shows. */
    protected final boolean isToggle(Setting setting, @Nullable String value) {
        Flag flag = flagOf(setting);
        return flag != null ? flag.label() == null : "true".equals(value) || "false".equals(value);
    }

    /** How a user gives this flag, under one of its names, and with a value if the note names one. */
    protected String name(Flag flag, String spelling, @Nullable String value) {
        return spelling + (value == null ? "" : " " + value);
    }

    @Override
    public boolean offers(Setting setting) {
        return flagOf(setting) != null;
    }

    public boolean offers(Flag flag) {
        return named(flag.name()) != null;
    }

    /** The command's flag for a setting, which has the same name. */
    final @Nullable Flag flagOf(Setting setting) {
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
