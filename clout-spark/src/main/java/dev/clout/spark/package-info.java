/** Clout on Apache Spark: edges in and scores out as data frames, or through spark-submit. */
@NullMarked
package dev.clout.spark;

import org.jspecify.annotations.NullMarked;
