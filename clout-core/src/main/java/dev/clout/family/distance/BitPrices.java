package dev.clout.family.distance;

import static dev.clout.traversal.MultiSourceBfs.SOURCES;
import static dev.clout.traversal.MultiSourceBfs.WORDS;

import dev.clout.traversal.MultiSourceBfs;

/** Sums a price for each of 256 sources over the bits of a log's entry, through one look-up table for each byte. */
final class BitPrices {
    private static final int BYTE_VALUES = 256;

    /** Fewer entries are priced bit by bit, since filling the tables would take longer. */
    private static final int ENTRIES_WORTH_TABLES = 128;

    final double[] ofSource = new double[SOURCES];
    private final double[] tables = new double[SOURCES / Byte.SIZE * BYTE_VALUES];
    private boolean hasTables;

    /** To be called when the prices have changed, before about so many entries are priced. */
    void prepare(int entries) {
        hasTables = entries >= ENTRIES_WORTH_TABLES;
        for (int source = 0; source < SOURCES && hasTables; source++) {
            extendTable(source);
        }
    }

    /** Fills the entries of a byte's table whose highest bit is this source. */
    private void extendTable(int source) {
        int table = source / Byte.SIZE * BYTE_VALUES;
        int bit = 1 << (source % Byte.SIZE);
        double added = ofSource[source];
        for (int lower = table; lower < table + bit; lower++) {
            tables[lower + bit] = tables[lower] + added;
        }
    }

    double ofEntry(long[] bits, int entry) {
        int at = WORDS * entry;
        return hasTables
                ? (ofWord(bits[at], 0) + ofWord(bits[at + 1], 8))
                        + (ofWord(bits[at + 2], 16) + ofWord(bits[at + 3], 24))
                : bitByBit(bits, at);
    }

    /**
     * Pays the nodes of some entries, where only a range of the sources has prices. Each pass reads the half word of 32
     * sources.
     */
    void payRange(int fromSource, int toSource, MultiSourceBfs log, int first, int end, double[] gains) {
        for (int half = fromSource / Integer.SIZE; half * Integer.SIZE < toSource; half++) {
            for (int source = half * Integer.SIZE; source < (half + 1) * Integer.SIZE; source++) {
                extendTable(source);
            }
            payHalf(half, log.bits, log.nodes, first, end, gains);
        }
    }

    private void payHalf(int half, long[] bits, int[] nodes, int first, int end, double[] gains) {
        for (int entry = first; entry < end; entry++) {
            gains[nodes[entry]] +=
                    ofHalf((int) (bits[WORDS * entry + (half >> 1)] >>> (half * Integer.SIZE)), 4 * half);
        }
    }

    private double bitByBit(long[] bits, int at) {
        double sum = 0;
        for (int word = 0; word < WORDS; word++) {
            for (long x = bits[at + word]; x != 0; x &= x - 1) {
                sum += ofSource[word * Long.SIZE + Long.numberOfTrailingZeros(x)];
            }
        }
        return sum;
    }

    private double ofWord(long word, int table) {
        return ofHalf((int) word, table) + ofHalf((int) (word >>> Integer.SIZE), table + 4);
    }

    private double ofHalf(int half, int table) {
        int at = table * BYTE_VALUES;
        return (tables[at + (half & 0xFF)] + tables[at + BYTE_VALUES + (half >>> 8 & 0xFF)])
                + (tables[at + 2 * BYTE_VALUES + (half >>> 16 & 0xFF)] + tables[at + 3 * BYTE_VALUES + (half >>> 24)]);
    }
}
