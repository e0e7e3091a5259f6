package dev.clout.io.text;

import dev.clout.graph.InputException;
import dev.clout.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads UTF-8 line by line, with any line end, and splits each line into fields at blanks outside double quotes and {@linkplain Tuples tuples}. */
public final class LineScanner {
    private final InputStream in;
    private final Report report;
    private byte[] buffer;
    private int next;
    private int limit;
    private boolean ended;
    private long number;
    private int start;
    private int end;
    private int[] bounds = new int[16];
    private int count;
    private boolean byTabs;

    public LineScanner(InputStream in, Report report) {
        this.in = in;
        this.report = report;
        buffer = new byte[1 << 16];
    }

    /** The lines in part of an array, the first of which follows line {@code number}. */
    public LineScanner(byte[] bytes, int from, int to, long number, Report report) {
        in = InputStream.nullInputStream();
        this.report = report;
        buffer = bytes;
        next = from;
        limit = to;
        ended = true;
        this.number = number;
    }

    /** The whole lines in the head of a text. */
    public static LineScanner ofHead(PeekableStream text) {
        byte[] head = text.head();
        int end = text.headIsAll() ? head.length : afterLastLine(head, head.length);
        return new LineScanner(head, 0, end == 0 ? head.length : end, 0, new Report(""));
    }

    /** Where the last whole line before {@code limit} ends, or 0. A last CR is left, since an LF may follow it. */
    public static int afterLastLine(byte[] bytes, int limit) {
        int end = limit;
        while (end > 0 && bytes[end - 1] != '\n' && (bytes[end - 1] != '\r' || end == limit)) {
            end--;
        }
        return end;
    }

    /** From now on, a line that has a tab is split at tabs alone, so that its fields may hold spaces or be empty. */
    public void splitByTabs(boolean byTabs) {
        this.byTabs = byTabs;
    }

    /** Moves to the next line, blank or not; false at the end. */
    public boolean next() throws IOException {
        int at = next;
        while (true) {
            while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (ended || at < limit - 1) {
                break;
            }
            at -= next;
            fill();
        }
        if (next == limit) {
            return false;
        }
        start = next;
        end = at;
        next = Math.min(limit, at + (at + 1 < limit && buffer[at] == '\r' && buffer[at + 1] == '\n' ? 2 : 1));
        report.at(++number);
        split();
        return true;
    }

    /** Moves to the next line that is not blank and starts with none of these marks; false at the end. */
    public boolean nextData(String commentMarks) throws IOException {
        while (next()) {
            if (count > 0 && commentMarks.indexOf(first()) < 0) {
                return true;
            }
        }
        return false;
    }

    private void fill() throws IOException {
        limit -= next;
        System.arraycopy(buffer, next, buffer, 0, limit);
        next = 0;
        if (limit == buffer.length) {
            if (limit >= Limits.LINE) {
                report.at(number + 1);
                throw Limits.tooLong("the line");
            }
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        limit += in.readNBytes(buffer, limit, buffer.length - limit);
        ended = limit < buffer.length;
    }

    private void split() {
        boolean tabs = byTabs && hasInnerTab();
        count = 0;
        int at = start;
        while (true) {
            while (at < end && isBlank(at) && !(tabs && buffer[at] == '\t')) {
                at++;
            }
            if (at >= end) {
                return;
            }
            int close = buffer[at] == '"' ? closingQuote(at) : -1;
            int from = at;
            at = buffer[at] == '(' && !tabs ? afterTuple(at) : Math.max(at, close);
            while (at < end && (tabs ? buffer[at] != '\t' : !isBlank(at))) {
                at++;
            }
            addField(close < 0 ? from : from + 1, close < 0 ? at : close);
            at++;
        }
    }

    private void addField(int from, int to) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * count);
        }
        while (to > from && isBlank(to - 1)) {
            to--;
        }
        bounds[2 * count] = from;
        bounds[2 * count++ + 1] = to;
    }

    /** Whether a tab stands between two fields. */
    public boolean hasInnerTab() {
        boolean field = false;
        boolean tab = false;
        for (int at = start; at < end; at++) {
            if (tab && !isBlank(at)) {
                return true;
            }
            field |= !isBlank(at);
            tab |= field && buffer[at] == '\t';
        }
        return false;
    }

    private int closingQuote(int open) {
        for (int at = open + 1; at < end; at++) {
            if (buffer[at] == '"' && (at + 1 == end || isBlank(at + 1))) {
                return at;
            }
        }
        return -1;
    }

    /** The end of a tuple that starts here and is a whole field; otherwise this place. */
    private int afterTuple(int open) {
        // Latin-1 decodes each byte to one character, so an index into the text is an index into the buffer.
        String text = new String(buffer, open, Math.min(end - open, Tuples.LONGEST), StandardCharsets.ISO_8859_1);
        int after = open + Math.max(0, Tuples.end(text, 0));
        return after == end || isBlank(after) ? after : open;
    }

    private boolean isBlank(int at) {
        return (buffer[at] & 0xff) <= ' ';
    }

    public long number() {
        return number;
    }

    /** The number of fields. */
    public int count() {
        return count;
    }

    /** The first byte that is not blank; a space on a blank line. */
    public char first() {
        for (int at = start; at < end; at++) {
            if (!isBlank(at)) {
                return (char) (buffer[at] & 0xff);
            }
        }
        return ' ';
    }

    public String text() {
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }

    /** A field; empty beyond the last. */
    public String text(int field) {
        if (field >= count) {
            return "";
        }
        return new String(buffer, bounds[2 * field], bounds[2 * field + 1] - bounds[2 * field], StandardCharsets.UTF_8);
    }

    public Cells cells() {
        List<String> fields = new ArrayList<>(count);
        for (int field = 0; field < count; field++) {
            fields.add(text(field));
        }
        return new Cells(fields, number);
    }

    /** The value of a field of up to 18 digits, or -1 for any other. */
    public long whole(int field) {
        int length = field < count ? bounds[2 * field + 1] - bounds[2 * field] : 0;
        if (length == 0 || length > 18) {
            return -1;
        }
        long value = 0;
        for (int at = bounds[2 * field]; at < bounds[2 * field + 1]; at++) {
            int digit = buffer[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** The value of a field that must be a whole number; {@code what} names it for the message. */
    public long whole(int field, String what) {
        long value = whole(field);
        if (value < 0) {
            throw new InputException("expected " + what + ", but found "
                    + (field < count ? Spelling.quote(text(field)) : "the end of the line"));
        }
        return value;
    }

    public double weight(int field) {
        long whole = whole(field);
        return whole >= 0 ? (double) whole : Numbers.weight(text(field));
    }

    /** The bytes after the current line. No more lines may be read once this is called. */
    public InputStream rest() {
        InputStream buffered = new ByteArrayInputStream(buffer, next, limit - next);
        return ended ? buffered : new SequenceInputStream(buffered, in);
    }
}
