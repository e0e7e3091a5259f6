/** Enumerates or samples the marginal contributions of games that have no closed form. */
@NullMarked
package dev.clout.family.marginal;

import org.jspecify.annotations.NullMarked;
