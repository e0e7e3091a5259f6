/** Games in which a group is worth what its removal cuts off: connected pairs, cases of an outbreak, or part of the largest piece. */
@NullMarked
package dev.clout.family.removal;

import org.jspecify.annotations.NullMarked;
