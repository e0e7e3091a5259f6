/** Immutable graphs in compressed sparse rows, and how to build them. */
@NullMarked
package dev.clout.graph;

import org.jspecify.annotations.NullMarked;
