package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.text.Cells;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, which is held in memory and so needs no closing. */
final class SheetRowReader extends RowReader {
    private final SheetCells cells;
    private boolean chosen;
    private Iterator<Row> rows = List.<Row>of().iterator();
    private final List<Sheet> sheets;

    SheetRowReader(PeekableStream content, ReadSettings settings, Report report) throws IOException {
        super(report);
        try {
            ReadableWorkbook workbook = workbook(content.readAllBytes());
            cells = new SheetCells(workbook.isDate1904());
            sheets = workbook.getSheets().toList();
            Sheet sheet = settings.sheet() != null ? named(sheets, settings.sheet()) : likeliest(sheets, settings);
            if (sheets.size() > 1 && settings.sheet() == null) {
                report.warn(Report.fault(
                                "of " + sheets.size() + " sheets, " + Spelling.quote(sheet.getName()) + " was read")
                        .advising("; choose another with ", Setting.SHEET));
            }
            open(sheet);
            chosen = true;
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Goes on with the first row of the sheet with this name, hidden or not; false if there is none. */
    boolean turnTo(String name) throws IOException {
        chosen = false;
        for (Sheet sheet : sheets) {
            if (sheet.getName().equalsIgnoreCase(name)) {
                try {
                    open(sheet);
                } catch (RuntimeException e) {
                    throw damaged(e);
                }
                return true;
            }
        }
        return false;
    }

    /** Only its styles tell a date from a number, but a workbook need not have any. */
    private static ReadableWorkbook workbook(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(
                    new ByteArrayInputStream(bytes),
                    new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ false));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes));
        }
    }

    @SuppressWarnings("StreamResourceLeak")
    private void open(Sheet sheet) throws IOException {
        rows = List.<Row>of().iterator();
        sample().clear();
        cells.forgetColumns();
        rows = sheet.openStream().iterator();
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int index = EdgeColumns.find(names, name);
        if (index < 0 || index >= sheets.size()) {
            throw new InputException("there is no sheet " + Spelling.quote(name) + ", only " + Spelling.list(names));
        }
        return sheets.get(index);
    }

    /** The first visible sheet with the headings of an edge table, or else with two columns. */
    private Sheet likeliest(List<Sheet> sheets, ReadSettings settings) throws IOException {
        Sheet filled = null;
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                open(sheet);
                if (TableHeader.knownRow(sample(), settings) >= 0) {
                    return sheet;
                }
                filled = filled == null && sample().stream().anyMatch(row -> row.filled() > 1) ? sheet : filled;
            }
        }
        return filled != null ? filled : sheets.get(0);
    }

    @Override
    @Nullable
    Cells fetch() {
        try {
            if (!rows.hasNext()) {
                if (chosen) {
                    cells.warnOfStrayDates(report);
                    cells.forgetColumns();
                }
                return null;
            }
            Row row = rows.next();
            List<String> texts = new ArrayList<>();
            for (Cell cell : row) {
                texts.add(cells.text(cell));
            }
            return new Cells(texts, row.getRowNum());
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static InputException damaged(RuntimeException e) {
        return new InputException("this xlsx workbook is damaged (" + Report.brief(e) + "); save it again", e);
    }
}
