package dev.clout.cli.command;

import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.page.View;
import dev.clout.game.Estimate;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import dev.clout.text.FlagValues;
import java.util.ArrayList;
import java.util.List;

/** The body of the commands that choose a group: {@code pick}, {@code seeds} and {@code contain}. */
abstract class ChoosingCommand implements Command {
    /** The groups that one run chose, and the ways in which its command shows them. */
    interface Chosen {
        /** One, or one for each method. */
        List<Pick> picks();

        /** What a reader should know. */
        default List<Note> notes() {
            return picks().get(0).typedNotes();
        }

        void writePage();

        void writeTables();
    }

    /** Reads the flags and the graph, and chooses. */
    abstract Chosen choose(Invocation call);

    @Override
    public final List<String> fileEndings() {
        return Pages.ENDINGS;
    }

    @Override
    public final void run(Invocation call) {
        Chosen chosen = choose(call);
        call.notes().addAll(chosen.notes());
        if (Pages.isWanted(call)) {
            chosen.writePage();
        }
        chosen.writeTables();
    }

    /** A row for each rank, and in it each pick's node and worth. One more column than those gets the standard error. */
    static Table rows(List<String> columns, List<Pick> picks) {
        return Table.of(columns, picks.get(0).members().size(), (row, column) -> {
            if (column == 0) {
                return row + 1;
            }
            if (column > 2 * picks.size()) {
                return picks.get(0).members().get(row).worth().standardError();
            }
            Pick.Member member = picks.get((column - 1) / 2).members().get(row);
            return column % 2 == 1 ? member.name() : member.worth().value();
        });
    }

    /** A pick as a curve of its worths, for a page. */
    static View curve(Enum<?> method, String question, String account, String quantity, Pick pick) {
        List<Estimate> curve = new ArrayList<>(List.of(pick.before()));
        pick.members().forEach(member -> curve.add(member.worth()));
        return new View.Picks(
                FlagValues.spelling(method),
                question,
                account,
                pick.members().stream().map(Pick.Member::node).toList(),
                quantity,
                curve);
    }
}
