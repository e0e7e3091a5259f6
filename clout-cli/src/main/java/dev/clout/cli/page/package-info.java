/** Results as one self-contained web page. */
@NullMarked
package dev.clout.cli.page;

import org.jspecify.annotations.NullMarked;
