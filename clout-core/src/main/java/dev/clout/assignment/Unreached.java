package dev.clout.assignment;

import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.util.List;

/** The error for nodes that must be reached, and are not. */
public final class Unreached {
    private Unreached() {}

    /** {@code lead} is followed by the number of the nodes and their names. */
    public static InputException error(Object lead, List<String> names) {
        return new InputException(Note.error(
                        Note.Kind.INPUT,
                        lead,
                        " " + Wording.count(names.size(), "node") + ": " + Spelling.list(names) + ".")
                .advising("Use ", Setting.GAME.is("closeness"), " or harmonic, which allow that.")
                .advising("Or add ", Setting.LARGEST_COMPONENT, "."));
    }
}
