package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.note.Note;
import java.util.List;

/** A group in order, with the worths of its first 0, 1, … members in the game's own units. */
@SuppressWarnings("ArrayRecordComponent")
record Valued(int[] order, List<Estimate> worths, List<Note> notes) {
    Estimate worth() {
        return worths.get(order.length);
    }
}
