package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of an edge table that another program holds, as if it were a file. */
public final class HeldTable {
    private final GraphAssembler assembler;
    private final EdgeColumns columns;
    private final DirectionColumn direction;
    private final List<List<String>> rowOfWord = new ArrayList<>();

    /** {@code headings} is empty if the table has none. */
    public HeldTable(List<String> headings, List<List<String>> firstRows, GraphAssembler assembler) {
        this.assembler = assembler;
        RowReader rows = new RowReader(assembler.report()) {
            private int read;

            @Override
            @Nullable
            Cells fetch() {
                return read < firstRows.size() ? new Cells(firstRows.get(read++), read) : null;
            }
        };
        TableHeader.Origin origin = headings.isEmpty() ? TableHeader.Origin.ABSENT : TableHeader.Origin.KNOWN;
        try {
            columns = new EdgeColumns(rows, new TableHeader(headings, headings.size(), origin), assembler.settings());
            direction = new DirectionColumn(columns, rows.sample());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The places of the source, target, weight and direction. One that is absent lies outside the table. */
    public int[] places() {
        return new int[] {columns.source, columns.target, columns.weight, direction.column()};
    }

    /** Takes the distinct words of the column of directions. */
    public void directionWords(List<String> words) {
        for (String word : words) {
            rowOfWord.add(Collections.nCopies(direction.column() + 1, word));
        }
    }

    /** Whether the edge in a row is directed, given the place of its word. */
    public boolean isArc(int word, int row) {
        return direction.isArc(new Cells(rowOfWord.get(word), row));
    }

    /** To be called after the last edge. */
    public void finish() {
        if (assembler.settings().directed() == null) {
            direction.warnOfUnknownWords(assembler.report());
        }
    }
}
