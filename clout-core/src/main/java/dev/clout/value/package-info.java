/** Semivalues: how a node's marginal contributions are averaged over the groups that it can join. */
@NullMarked
package dev.clout.value;

import org.jspecify.annotations.NullMarked;
