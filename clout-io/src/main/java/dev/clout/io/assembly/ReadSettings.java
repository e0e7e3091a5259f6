package dev.clout.io.assembly;

import dev.clout.graph.Weights;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices as the readers see them; {@code ReadOptions}, which has no getters, describes each. A null, or a
 * character of 0, leaves the choice to the file.
 *
 * @param matrix whether a table is an adjacency matrix
 */
public record ReadSettings(
        @Nullable Boolean directed,
        Weights weights,
        @Nullable String weightColumn,
        @Nullable String sourceColumn,
        @Nullable String targetColumn,
        @Nullable Boolean matrix,
        int threads,
        @Nullable Charset encoding,
        char delimiter,
        char decimalMark,
        @Nullable Boolean header,
        @Nullable Boolean countLine,
        @Nullable String sheet,
        boolean twoMode) {}
