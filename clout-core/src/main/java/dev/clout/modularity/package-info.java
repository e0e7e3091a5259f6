/** Modularity, and the Louvain method that raises it. For this library's communities and pages, not for its users. */
@NullMarked
package dev.clout.modularity;

import org.jspecify.annotations.NullMarked;
