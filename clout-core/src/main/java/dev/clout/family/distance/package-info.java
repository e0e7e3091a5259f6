/** Games on the distance from a group: reach, closeness, harmonic and farness. */
@NullMarked
package dev.clout.family.distance;

import org.jspecify.annotations.NullMarked;
