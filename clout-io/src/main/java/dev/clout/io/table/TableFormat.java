package dev.clout.io.table;

/**
 * The ways to write a table. All but {@link #TABLE} carry every digit.
 *
 * @deprecated This serves the command line and is not meant as API. It keeps working, but has no replacement.
 */
@Deprecated(since = "0.2.0")
public enum TableFormat {
    /** Aligned columns with six significant digits, for people. */
    TABLE,
    CSV,
    TSV,
    JSON
}
