/** The subcommands, a class each, and what they share. */
@NullMarked
package dev.clout.cli.command;

import org.jspecify.annotations.NullMarked;
