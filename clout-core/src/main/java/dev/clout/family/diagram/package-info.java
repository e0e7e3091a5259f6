/** Semivalues of a game that is given as a decision diagram. For the games of this library, not for its users. */
@NullMarked
package dev.clout.family.diagram;

import org.jspecify.annotations.NullMarked;
