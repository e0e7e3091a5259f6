package dev.clout.search.critical;

/**
 * Nodes to remove, and the connected pairs that they leave.
 *
 * @param price about what one more removal would save
 */
@SuppressWarnings("ArrayRecordComponent")
record Removal(int[] nodes, double pairs, double price) {}
