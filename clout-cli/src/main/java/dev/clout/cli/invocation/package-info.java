/** One run of a command: where its graph comes from, and where its result goes. */
@NullMarked
package dev.clout.cli.invocation;

import org.jspecify.annotations.NullMarked;
