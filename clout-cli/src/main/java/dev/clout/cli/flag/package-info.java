/** Flags, their parsing, and help. */
@NullMarked
package dev.clout.cli.flag;

import org.jspecify.annotations.NullMarked;
