package dev.clout.io.table;

/** The ways to write a table. All but {@link #TABLE} carry every digit. */
public enum TableFormat {
    /** Aligned columns with six significant digits, for people. */
    TABLE,
    CSV,
    TSV,
    JSON
}
