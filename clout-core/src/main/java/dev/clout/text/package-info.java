/** Numbers and users' words as they stand in messages. */
@NullMarked
package dev.clout.text;

import org.jspecify.annotations.NullMarked;
