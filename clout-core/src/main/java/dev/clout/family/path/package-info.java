/** Games on shortest paths: betweenness and stress. */
@NullMarked
package dev.clout.family.path;

import org.jspecify.annotations.NullMarked;
