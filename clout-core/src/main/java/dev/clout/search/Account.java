package dev.clout.search;

import dev.clout.game.Estimate;
import dev.clout.note.Note;
import java.util.List;

/**
 * What is reported of a group whose members are in order.
 *
 * @param worths of the given players with the first 0, 1, … of the members, before {@link Objective#scale}; minus
 *     infinity for a group that fails to reach a node that must be reached
 * @param notes how the worths were found, and what else a reader should know
 */
public record Account(List<Estimate> worths, List<Note> notes) {}
