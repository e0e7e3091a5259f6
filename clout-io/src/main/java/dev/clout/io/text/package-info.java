/** From a file's bytes to lines, fields and numbers: unpacking, encodings and limits. Not part of the API. */
@NullMarked
package dev.clout.io.text;

import org.jspecify.annotations.NullMarked;
