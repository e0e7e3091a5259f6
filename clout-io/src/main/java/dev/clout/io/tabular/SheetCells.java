package dev.clout.io.tabular;

import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a workbook into text: escapes are decoded, and dates are written as in ISO 8601. */
final class SheetCells {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /**
     * The parts of an Excel number format that are no date codes: quoted or escaped text, and a [colour], [condition]
     * or [locale].
     */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    /**
     * The codes for a day, month or year. A time of day or a duration has none, and is read as a number, since it may
     * be a weight.
     */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
    /** The ids of the date formats that a workbook need not spell out. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[016]|5[0-47-8]");

    private static final int DAYS_TO_YEAR_10000 = 2_958_466;
    private static final int SECONDS_IN_DAY = 86_400;

    private static final class Column {
        int dates;
        int others;
        String firstDate = "";
    }

    private final boolean from1904;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private final Map<Integer, Column> columns = new TreeMap<>();

    SheetCells(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(@Nullable Cell cell) {
        String raw = cell == null ? null : cell.getRawValue();
        if (cell == null || raw == null || raw.isEmpty()) {
            return "";
        }
        Column column = columns.computeIfAbsent(cell.getColumnIndex(), index -> new Column());
        boolean number = cell.getType() != CellType.STRING && Numbers.isNumber(raw);
        double days = number && hasDateFormat(cell) ? Double.parseDouble(raw) : -1;
        if (days >= 0 && days < DAYS_TO_YEAR_10000) {
            String date = date(days);
            if (column.dates++ == 0) {
                column.firstDate = Spelling.quote(date) + " in " + cell.getAddress();
            }
            return date;
        }
        column.others++;
        // Some programs store the id 7 as 7.0 or 7E0.
        BigDecimal value =
                number && cell.getType() == CellType.NUMBER ? new BigDecimal(raw).stripTrailingZeros() : null;
        return value != null && Math.abs(value.scale()) < 30 ? value.toPlainString() : unescape(raw);
    }

    private static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private boolean hasDateFormat(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return id != null
                && dateFormats.computeIfAbsent(
                        id,
                        key -> format == null
                                ? BUILT_IN_DATE.matcher(key.toString()).matches()
                                : DATE_PART
                                        .matcher(LITERAL.matcher(format).replaceAll(""))
                                        .find());
    }

    private String date(double days) {
        // Day 60 is 29 February 1900, which never was.
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_IN_DAY));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    void forgetColumns() {
        columns.clear();
    }

    /** Warns of a column with fewer dates than other cells. */
    void warnOfStrayDates(Report report) {
        for (Column column : columns.values()) {
            if (column.dates > 0 && column.dates < column.others) {
                report.warn("a column has dates among other values, such as " + column.firstDate + "; if the"
                        + " spreadsheet made them of names like SEPT2 or numbers like 1.5, type those again as text");
                return;
            }
        }
    }
}
