/** The one place where threads are started and joined. */
@NullMarked
package dev.clout.thread;

import org.jspecify.annotations.NullMarked;
