package dev.clout.traversal;

import java.util.Arrays;

/** The arcs of one node, as a list that can grow and shrink while a {@link Contraction} adds shortcuts. */
final class ArcList {
    int[] node = new int[4];
    double[] length = new double[4];
    int size;

    void add(int other, double arcLength) {
        if (size == node.length) {
            node = Arrays.copyOf(node, 2 * size);
            length = Arrays.copyOf(length, 2 * size);
        }
        node[size] = other;
        length[size++] = arcLength;
    }

    void addAll(ArcList arcs) {
        for (int i = 0; i < arcs.size; i++) {
            add(arcs.node[i], arcs.length[i]);
        }
    }

    void shorten(int other, double arcLength) {
        int i = indexOf(other);
        if (i == size) {
            add(other, arcLength);
        } else {
            length[i] = Math.min(length[i], arcLength);
        }
    }

    void remove(int other) {
        int i = indexOf(other);
        node[i] = node[--size];
        length[i] = length[size];
    }

    void mark(int[] marks, int mark) {
        for (int i = 0; i < size; i++) {
            marks[node[i]] = mark;
        }
    }

    private int indexOf(int other) {
        int i = 0;
        while (i < size && node[i] != other) {
            i++;
        }
        return i;
    }
}
