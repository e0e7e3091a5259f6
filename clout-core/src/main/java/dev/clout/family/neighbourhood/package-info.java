/** Games on a group's neighbours: fringe, threshold, domination and the degree family. */
@NullMarked
package dev.clout.family.neighbourhood;

import org.jspecify.annotations.NullMarked;
