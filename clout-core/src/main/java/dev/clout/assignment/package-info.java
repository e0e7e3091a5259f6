/** What a group does to each node: which member serves it, or in which piece it is left. */
@NullMarked
package dev.clout.assignment;

import org.jspecify.annotations.NullMarked;
