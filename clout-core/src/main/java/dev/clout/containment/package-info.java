/** Chooses nodes to remove in order to slow a spread. */
@NullMarked
package dev.clout.containment;

import org.jspecify.annotations.NullMarked;
