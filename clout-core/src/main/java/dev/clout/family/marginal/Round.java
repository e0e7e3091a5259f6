package dev.clout.family.marginal;

import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One round of random permutations, cut into blocks, which are the batches of a batch-means standard error. Each
 * quantity has two cells in the tally: the sum of its estimates, and the sum over the blocks of S²/b, where S is the
 * sum of a block's b estimates.
 */
record Round(long seed, long firstBlock, int blocks, long samples) implements Serializable {
    static Tally newTally(int quantities) {
        return new Tally(2 * quantities);
    }

    SplittableRandom random(int block) {
        return Streams.of(seed, firstBlock + block);
    }

    long samples(int block) {
        return samples / blocks + (block < samples % blocks ? 1 : 0);
    }

    /** Moves a block's sums into the cells of the quantities from {@code first} on. */
    void moveTo(Tally tally, int first, double[] sums, int block) {
        double count = (double) samples(block);
        for (int i = 0; i < sums.length; i++) {
            tally.add(2 * (first + i), sums[i]);
            tally.add(2 * (first + i) + 1, sums[i] * sums[i] / count);
        }
        Arrays.fill(sums, 0);
    }

    /** Writes 0 to count − 1 in a random order, from an index on, by the inside-out Fisher–Yates shuffle. */
    static void shuffle(int[] order, int from, int count, SplittableRandom random) {
        for (int item = 0; item < count; item++) {
            // Multiplying avoids a division; with 63 random bits the bias is under n/2^63.
            int place = from + (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * (item + 1));
            order[from + item] = order[place];
            order[place] = item;
        }
    }
}
