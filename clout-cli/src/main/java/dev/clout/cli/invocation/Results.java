package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.terminal.Terminal;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.io.table.TerminalText;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Wording;
import java.util.List;

/** Sends a command's tables where they are wanted: to the caller, a workbook, a file, a pipe or the screen. */
public final class Results {
    private static final int ROWS_ON_SCREEN = 20;

    private final Invocation call;
    private final Arguments arguments;
    private final Output output;

    Results(Invocation call) {
        this.call = call;
        arguments = call.arguments();
        output = call.output();
    }

    /** Writes a result of several tables; where the format holds only one, {@code main}. */
    public void write(Table main, List<Section> sections) {
        if (!handOver(sections)) {
            return;
        }
        if (output.isWorkbook()) {
            call.workbook().write(sections);
        } else if (output.holdsSections()) {
            output.write(sections);
        } else {
            writeOut(main);
        }
    }

    /** Writes the result where and how the flags say, unless a page or a graph file stands for it. */
    public void write(Table table) {
        write(table, table);
    }

    /** Writes {@code rows}, but for JSON, a workbook and a caller {@code whole}, which holds them among other fields. */
    public void write(Table rows, Table whole) {
        List<Section> result = List.of(new Section("result", "", whole));
        if (!handOver(result)) {
            return;
        }
        if (output.isWorkbook()) {
            call.workbook().write(result);
        } else if (output.isOnScreen() && rows.rows() > ROWS_ON_SCREEN && !asksForRows()) {
            writeFirstRows(rows);
        } else {
            writeOut(output.isJson() ? whole : rows);
        }
    }

    /** Writes {@code table} whole, but gives a workbook and a caller {@code sheets} in its place. */
    public void writeOrSheets(Table table, List<Section> sheets) {
        if (!handOver(sheets)) {
            return;
        }
        if (output.isWorkbook()) {
            call.workbook().write(sheets);
        } else {
            writeOut(table);
        }
    }

    /** Whether the user has said how many rows, or in what format. */
    private boolean asksForRows() {
        return arguments.has(RunFlags.TOP) || arguments.has(Output.FORMAT) || arguments.has(Setting.COUNT);
    }

    private void writeFirstRows(Table table) {
        writeOut(table.head(ROWS_ON_SCREEN));
        String more = arguments.command().flags().contains(RunFlags.TOP) ? "--top K shows the best K, " : "";
        String advice = "These are the first " + ROWS_ON_SCREEN + " of " + table.rows() + " rows. " + more
                + "--format table shows all, and -o FILE.xlsx or -o FILE.csv saves all.";
        call.terminal().print("\n" + TerminalText.wrap(advice, Terminal.WIDTH, ""));
    }

    /** Gives any caller the result, and says whether it is still to be written. */
    private boolean handOver(List<Section> result) {
        Caller caller = call.caller().orElse(null);
        if (caller != null) {
            caller.take(result);
        }
        return (caller == null || arguments.has(Output.FILE)) && !Pages.isWanted(call) && !ScoredGraphs.isWanted(call);
    }

    private void writeOut(Table table) {
        int guarded = output.write(table);
        if (guarded > 0) {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            "Put a ' before " + Wording.count(guarded, "label")
                                    + " that a spreadsheet would run as a formula; ",
                            Output.RAW_LABELS,
                            " turns that off.");
        }
    }
}
