/** Measures Clout's speed. */
@NullMarked
package dev.clout.bench;

import org.jspecify.annotations.NullMarked;
