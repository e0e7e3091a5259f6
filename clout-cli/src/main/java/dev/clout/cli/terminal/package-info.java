/** The standard streams, the progress bar, and what to say when memory runs out. */
@NullMarked
package dev.clout.cli.terminal;

import org.jspecify.annotations.NullMarked;
