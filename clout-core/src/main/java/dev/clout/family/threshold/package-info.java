/** The weighted-threshold game. */
@NullMarked
package dev.clout.family.threshold;

import org.jspecify.annotations.NullMarked;
