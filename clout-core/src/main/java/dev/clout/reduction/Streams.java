package dev.clout.reduction;

import java.util.SplittableRandom;

/** Independent random streams, each fixed by a seed, a purpose and a block number. */
public final class Streams {
    private Streams() {}

    /** A seed for one purpose, whose streams share nothing with those of another purpose. */
    public static long derive(long seed, String purpose) {
        return of(seed, purpose.hashCode()).nextLong();
    }

    /** The stream of one block. */
    public static SplittableRandom of(long seed, long block) {
        long mixed = new SplittableRandom(seed).nextLong();
        return new SplittableRandom(new SplittableRandom(mixed + block).nextLong()).split();
    }
}
