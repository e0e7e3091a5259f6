/** The one unit in which work is counted, since nothing in the core reads a clock. */
@NullMarked
package dev.clout.work;

import org.jspecify.annotations.NullMarked;
