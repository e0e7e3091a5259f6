/** Writes results as tables, and files that are whole or untouched. */
@NullMarked
package dev.clout.io.table;

import org.jspecify.annotations.NullMarked;
