package dev.clout.io.tabular;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A chunk of an edge list, and the edges of its opening lines that are just "id id" or "id id weight". */
final class EdgeListChunk {
    /** Room after the text, so that eight bytes can be loaded at any place in it. */
    private static final int PADDING = 16;

    private static final int EXACT_DIGITS = 15;

    byte[] bytes;
    int length;
    /** The ids of source and target in turn. */
    int[] ends = new int[1024];

    int count;
    /** Where the first line that was not parsed starts. */
    int parsed;

    boolean hasWeights;
    private double[] weights = new double[512];
    private final boolean tabs;
    private final boolean weighted;
    private final boolean plainWeights;

    /** @param plainWeights whether a third field is the weight, with a decimal point */
    EdgeListChunk(int capacity, boolean tabs, boolean weighted, boolean plainWeights) {
        bytes = new byte[capacity + capacity / 8];
        this.tabs = tabs;
        this.weighted = weighted;
        this.plainWeights = plainWeights;
    }

    byte[] reserve(int capacity) {
        if (bytes.length < capacity + PADDING) {
            bytes = Arrays.copyOf(bytes, capacity + PADDING);
        }
        return bytes;
    }

    double weight(int edge) {
        return weights[edge];
    }

    void parse() {
        Arrays.fill(bytes, length, length + PADDING, (byte) 0);
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        count = 0;
        parsed = 0;
        for (int next = parseLine(words, 0); next > 0; next = parseLine(words, next)) {
            parsed = next;
            if (++count == weights.length) {
                weights = Arrays.copyOf(weights, 2 * count);
                ends = Arrays.copyOf(ends, 4 * count);
            }
        }
    }

    /** Returns the start of the next line, or -1 if this one is not plain. */
    private int parseLine(ByteBuffer words, int at) {
        at = parseId(words, at, 2 * count);
        if (at < 0 || !isSeparator(bytes[at])) {
            return -1;
        }
        at = parseId(words, at + 1, 2 * count + 1);
        if (at < 0) {
            return -1;
        }
        if (plainWeights && isSeparator(bytes[at])) {
            at = parseWeight(at + 1);
        } else if (weighted) {
            weights[count] = Double.NaN;
        }
        if (bytes[at] == '\n') {
            return at + 1;
        }
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : -1;
    }

    private boolean isSeparator(byte b) {
        return b == '\t' || (b == ' ' && !tabs);
    }

    /**
     * Parses an id of up to nine digits without a leading zero, and returns its end, or -1. Eight bytes are loaded as
     * one long, and their digits are combined in pairs by three multiplications (SWAR: SIMD within a register).
     */
    private int parseId(ByteBuffer words, int at, int slot) {
        long word = words.getLong(at) ^ 0x3030303030303030L;
        // Adding 0x76 sets the top bit of each byte that is over 9.
        int digits = Long.numberOfTrailingZeros(((word + 0x7676767676767676L) | word) & 0x8080808080808080L) >>> 3;
        if (digits == 0 || ((word & 0xff) == 0 && digits > 1)) {
            return -1;
        }
        word <<= 64 - 8 * digits;
        word = (word * 10 + (word >>> 8)) & 0x00ff00ff00ff00ffL;
        word = (word * 100 + (word >>> 16)) & 0x0000ffff0000ffffL;
        int id = (int) (word * 10_000 + (word >>> 32));
        at += digits;
        if (digits == 8 && bytes[at] >= '0' && bytes[at] <= '9') {
            id = 10 * id + bytes[at++] - '0';
        }
        ends[slot] = id;
        return at;
    }

    /** Stops early at a number with so many digits that one division might not round it correctly. */
    private int parseWeight(int at) {
        long mantissa = 0;
        double scale = 0;
        int digits = 0;
        for (; digits < EXACT_DIGITS; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                mantissa = 10 * mantissa + bytes[at] - '0';
                scale *= 10;
                digits++;
            } else if (bytes[at] == '.' && scale == 0 && digits > 0) {
                scale = 1;
            } else {
                break;
            }
        }
        weights[count] = digits == 0 ? Double.NaN : mantissa / Math.max(1, scale);
        hasWeights |= digits > 0;
        return at;
    }
}
