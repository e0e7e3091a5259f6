/** Games on the components of a group, or of what it leaves: connectivity games and gatekeepers. */
@NullMarked
package dev.clout.family.component;

import org.jspecify.annotations.NullMarked;
