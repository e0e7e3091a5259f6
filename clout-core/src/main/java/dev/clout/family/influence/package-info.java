/** The kernels of the influence game: reverse-reachable sets, forward simulation, and when to stop drawing. */
@NullMarked
package dev.clout.family.influence;

import org.jspecify.annotations.NullMarked;
