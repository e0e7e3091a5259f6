/** The data structures that the kernels share: compressed sparse rows, union-find and radix sort. */
@NullMarked
package dev.clout.structure;

import org.jspecify.annotations.NullMarked;
