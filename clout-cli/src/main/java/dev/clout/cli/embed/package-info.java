/**
 * Runs the commands inside another program, on a graph that it holds, and hands back columns. Nothing here prints or
 * exits. This serves the Python package, and is not meant as API.
 */
@NullMarked
package dev.clout.cli.embed;

import org.jspecify.annotations.NullMarked;
