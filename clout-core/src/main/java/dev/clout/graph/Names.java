package dev.clout.graph;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The names of a graph's nodes. One that is a plain number is kept as an int, and costs no String. */
final class Names extends AbstractList<String> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] numbers;
    private final @Nullable String @Nullable [] texts;

    /** A node is named by its text where it has one, else by its number. */
    Names(int[] numbers, @Nullable String @Nullable [] texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    @Override
    public String get(int node) {
        String text = texts == null ? null : texts[node];
        return text != null ? text : Integer.toString(numbers[node]);
    }

    @Override
    public int size() {
        return numbers.length;
    }

    Names select(int[] nodes) {
        int[] keptNumbers = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            keptNumbers[i] = numbers[nodes[i]];
        }
        return new Names(keptNumbers, texts == null ? null : select(texts, nodes));
    }

    static @Nullable String[] select(@Nullable String[] values, int[] nodes) {
        @Nullable String[] kept = new String[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            kept[i] = values[nodes[i]];
        }
        return kept;
    }
}
