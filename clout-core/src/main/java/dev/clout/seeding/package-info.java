/** Chooses the nodes from which to start a spread. */
@NullMarked
package dev.clout.seeding;

import org.jspecify.annotations.NullMarked;
