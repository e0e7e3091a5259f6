/** What a game is played in: the nodes that are in already, and how much each node counts. */
@NullMarked
package dev.clout.family.context;

import org.jspecify.annotations.NullMarked;
