/** The data structures that the kernels share: compressed sparse rows and union-find. */
@NullMarked
package dev.clout.structure;

import org.jspecify.annotations.NullMarked;
