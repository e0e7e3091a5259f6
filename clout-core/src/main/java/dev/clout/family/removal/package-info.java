/** Games in which a group is worth what its removal cuts off: connected pairs, or cases of an outbreak. */
@NullMarked
package dev.clout.family.removal;

import org.jspecify.annotations.NullMarked;
