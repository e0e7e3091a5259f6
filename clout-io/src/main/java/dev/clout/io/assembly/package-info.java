/** The graph under construction, its node attributes, and the rules that all readers share. */
@NullMarked
package dev.clout.io.assembly;

import org.jspecify.annotations.NullMarked;
