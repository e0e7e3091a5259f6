package dev.clout.cli.invocation;

import dev.clout.cli.flag.Usage;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.io.table.WorkbookWriter;
import dev.clout.note.Note;
import dev.clout.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a command's result as a workbook: a sheet for each table, and then one that says where they came from. */
public final class Workbook {
    private final Invocation call;
    private final Map<String, String> facts = new LinkedHashMap<>();

    Workbook(Invocation call) {
        this.call = call;
    }

    /** Records a fact for the last sheet, such as the game that was played. */
    public void record(String item, String text) {
        facts.merge(item, text, (earlier, later) -> earlier + " " + later);
    }

    void write(List<Section> sections) {
        call.output().write(out -> write(sections, out));
    }

    private void write(List<Section> sections, OutputStream out) throws IOException {
        WorkbookWriter book = new WorkbookWriter();
        for (Section section : sections) {
            if (book.add(section.key(), section.table())) {
                call.notes()
                        .warn(
                                Note.Kind.LIMIT,
                                "there are more rows than a sheet holds, so they go on in further sheets.");
            }
        }
        if (book.shortened() > 0) {
            call.notes()
                    .warn(
                            Note.Kind.LIMIT,
                            "cut " + Wording.count(book.shortened(), "text") + " to the " + WorkbookWriter.LONGEST_TEXT
                                    + " characters that a cell holds. A .csv or .json file keeps every character.");
        }
        book.add("about", about(sections));
        book.writeTo(out);
    }

    private Table about(List<Section> sections) {
        Provenance from = new Provenance(call);
        List<List<String>> rows = new ArrayList<>();
        if (call.arguments().command().readsFile()) {
            rows.add(List.of("Input", from.source()));
        }
        facts.forEach((item, text) -> rows.add(List.of(item, from.withoutFolders(text))));
        rows.add(List.of("Command", from.command("result.xlsx")));
        rows.add(List.of("Version", "clout " + Usage.version()));
        for (Section section : sections) {
            if (!section.title().isEmpty()) {
                rows.add(List.of("Sheet " + section.key(), from.withoutFolders(section.title())));
            }
        }
        from.notes().forEach(note -> rows.add(List.of("Note", note)));
        return Table.of(List.of("item", "detail"), rows);
    }
}
