package dev.clout.search;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the largest of some numbers. Of equal ones, the first counts as larger. */
public final class Largest {
    private Largest() {}

    public static int index(double[] numbers) {
        int best = 0;
        for (int i = 1; i < numbers.length; i++) {
            best = numbers[i] > numbers[best] ? i : best;
        }
        return best;
    }

    /** The {@code count} of the indices whose numbers are largest, the largest first. */
    public static int[] among(int[] indices, double[] numbers, int count) {
        IntComparator rising =
                (a, b) -> numbers[a] == numbers[b] ? Integer.compare(b, a) : Double.compare(numbers[a], numbers[b]);
        IntHeapPriorityQueue kept = new IntHeapPriorityQueue(Math.min(count, indices.length) + 1, rising);
        for (int index : indices) {
            if (kept.size() < count) {
                kept.enqueue(index);
            } else if (rising.compare(index, kept.firstInt()) > 0) {
                kept.dequeueInt();
                kept.enqueue(index);
            }
        }
        int[] largest = new int[kept.size()];
        for (int place = largest.length - 1; place >= 0; place--) {
            largest[place] = kept.dequeueInt();
        }
        return largest;
    }

    /** The {@code count} players with the largest numbers, the largest first. There is a number for each player listed. */
    public static int[] players(int[] players, double[] numbers, int count) {
        int[] places = among(IntStream.range(0, players.length).toArray(), numbers, count);
        return Arrays.stream(places).map(place -> players[place]).toArray();
    }

    /** The sum of the {@code count} largest numbers. */
    public static double sum(double[] numbers, int count) {
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        return Arrays.stream(sorted, sorted.length - count, sorted.length).sum();
    }
}
