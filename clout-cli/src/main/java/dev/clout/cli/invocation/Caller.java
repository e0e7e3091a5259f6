package dev.clout.cli.invocation;

import dev.clout.cli.flag.FlagWords;
import dev.clout.io.LoadedGraph;
import dev.clout.io.table.Section;
import dev.clout.note.Note;
import dev.clout.run.Progress;
import java.util.List;
import java.util.Optional;

/** A program that runs a command in its own process, and takes what a terminal would be shown. */
public interface Caller extends Progress {
    /** The graph to use in place of the operand's. */
    Optional<LoadedGraph> graph();

    /** The call as its user wrote it, for a page to show. */
    String wording();

    /** How the program names the flags. */
    FlagWords words();

    void note(Note note);

    void take(List<Section> result);
}
