package dev.clout.io.text;

import org.jspecify.annotations.Nullable;

/** Names the binary formats that are not read, by their first bytes, and says what to do about each. */
final class BinaryFormats {
    private static final String AS_CSV = "; write the edge table as CSV";
    private static final String UNPACK = "; unpack it first, or pipe it in and give - as the file";

    private BinaryFormats() {}

    /** Why a file that opens with these bytes is not read; null if they are of no known format. */
    static @Nullable String refusal(String head) {
        if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return "this is an .xls or a password-protected workbook; save it as plain .xlsx or as CSV";
        }
        if (head.startsWith("PAR1") || head.startsWith("PARE")) {
            return "this is a Parquet file, which is not read" + AS_CSV
                    + ", for example with pandas.read_parquet(FILE).to_csv('edges.csv', index=False)";
        }
        if (head.startsWith("ARROW1")) {
            return "this is an Arrow or Feather file, which is not read" + AS_CSV;
        }
        if (head.startsWith("SQLite format 3")) {
            return "this is an SQLite database, which is not read" + AS_CSV;
        }
        if (head.startsWith("MATLAB ") || head.startsWith("\u0089HDF")) {
            return "this is a MATLAB or HDF5 file, which is not read; write the matrix as Matrix Market or CSV";
        }
        if (head.startsWith("(\u00b5/\u00fd")) {
            return "this is packed as zstd, which is not read" + UNPACK;
        }
        if (head.startsWith("7z\u00bc\u00af") || head.startsWith("Rar!\u001a")) {
            return "this is a 7z or rar archive, which is not read" + UNPACK;
        }
        return null;
    }
}
