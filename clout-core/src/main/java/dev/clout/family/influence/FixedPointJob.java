package dev.clout.family.influence;

/** Sums what sets pay in fixed point, which is exact in any order. */
abstract class FixedPointJob extends SetJob<long[]> {
    private static final long serialVersionUID = 1L;

    /** The fixed-point number 1: as large as lets every set pay a node in full. */
    final double one;

    FixedPointJob(Triggers triggers, Roots roots, long sets, long seed) {
        super(triggers, roots, sets, seed);
        one = Math.scalb(1.0, Math.min(52, Long.numberOfLeadingZeros(sets) - 2));
    }

    @Override
    public final long[] merge(long[] left, long[] right) {
        for (int i = 0; i < left.length; i++) {
            left[i] += right[i];
        }
        return left;
    }
}
