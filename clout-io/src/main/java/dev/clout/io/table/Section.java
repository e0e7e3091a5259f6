package dev.clout.io.table;

/**
 * One of several tables that make up a result.
 *
 * @param key its name in JSON
 * @param title what people read above it; the program's own words, written as they are
 * @param table its rows
 * @deprecated This serves the command line and is not meant as API. It keeps working, but has no replacement.
 */
@Deprecated(since = "0.2.0")
public record Section(String key, String title, Table table) {}
