/** Makes edges and node attributes from the rows of an edge list, a CSV file or a sheet. */
@NullMarked
package dev.clout.io.tabular;

import org.jspecify.annotations.NullMarked;
