/** Shows why: comparisons of rankings, and explanations of a score. */
@NullMarked
package dev.clout.insight;

import org.jspecify.annotations.NullMarked;
