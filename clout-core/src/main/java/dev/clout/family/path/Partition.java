package dev.clout.family.path;

/** The numbers from 0 to n − 1 in classes, which lists of numbers split ever finer (partition refinement). */
final class Partition {
    /** By number, its class, which is below n. */
    final int[] classOf;

    private final int[] size;

    /** By class, during a split: first how many of its numbers are listed, and then their new class. Else 0. */
    private final int[] moving;

    private final int[] touched;
    private int count = 1;

    /** One class. */
    Partition(int n) {
        classOf = new int[n];
        size = new int[n + 1];
        moving = new int[n + 1];
        touched = new int[n + 1];
        size[0] = n;
    }

    /** Parts the numbers in a range of a list, which has no repeats, from the others of their classes. */
    void split(int[] listed, int from, int to) {
        int classes = 0;
        for (int k = from; k < to; k++) {
            int old = classOf[listed[k]];
            touched[classes] = old;
            classes += (moving[old]++ - 1) >>> 31;
        }
        for (int i = 0; i < classes; i++) {
            int old = touched[i];
            int next = moving[old] == size[old] ? old : count++;
            size[old] -= moving[old];
            size[next] += moving[old];
            moving[old] = next;
        }
        for (int k = from; k < to; k++) {
            classOf[listed[k]] = moving[classOf[listed[k]]];
        }
        for (int i = 0; i < classes; i++) {
            moving[touched[i]] = 0;
        }
    }
}
