/** Splits a network into communities at its gatekeepers. */
@NullMarked
package dev.clout.community;

import org.jspecify.annotations.NullMarked;
