/** What the games on distances share: a relabelled graph, searches, and sums over sources. */
@NullMarked
package dev.clout.traversal;

import org.jspecify.annotations.NullMarked;
