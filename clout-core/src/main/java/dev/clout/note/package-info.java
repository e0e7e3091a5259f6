/** What Clout says beside a result, or in place of one, as data that each front end puts into its own words. */
@NullMarked
package dev.clout.note;

import org.jspecify.annotations.NullMarked;
