/** Runs heavy jobs as numbered blocks, with results that do not depend on who ran which block. */
@NullMarked
package dev.clout.run;

import org.jspecify.annotations.NullMarked;
