package dev.clout.reduction;

import java.io.Serializable;

/**
 * Sums of doubles that come out the same, to the bit, in whatever order and grouping the terms are added.
 *
 * <p>A term is cut at fixed bit positions into limbs of 36 bits, and limbs are summed as integers with no carry. A cell
 * keeps the three highest limbs that any of its terms has touched, so at least 72 bits below its largest term; what
 * falls under them is lost alike in every order (after Demmel and Nguyen's reproducible summation). A cell takes up to
 * 2^27 terms, so add a block's subtotal, not each of its terms.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LIMB_BITS = 36;
    private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
    private static final int FRACTION_BITS = 52;

    /** Above every finite number's limbs. A cell that reaches it reads as NaN. */
    private static final byte NOT_FINITE = Byte.MAX_VALUE;

    private final byte[] topLimb;
    private final long[] high;
    private final long[] middle;
    private final long[] low;

    public Tally(int cells) {
        topLimb = new byte[cells];
        high = new long[cells];
        middle = new long[cells];
        low = new long[cells];
    }

    public void add(int cell, double term) {
        if (term == 0) {
            return;
        }
        if (!Double.isFinite(term)) {
            raise(cell, NOT_FINITE);
            return;
        }
        // |term| = mantissa · 2^(position − 1075)
        long bits = Double.doubleToRawLongBits(Math.abs(term));
        int exponent = (int) (bits >>> FRACTION_BITS);
        int position = Math.max(exponent, 1);
        long mantissa = (bits & ((1L << FRACTION_BITS) - 1)) | (exponent == 0 ? 0 : 1L << FRACTION_BITS);
        raise(cell, (position + FRACTION_BITS) / LIMB_BITS);
        int shift = topLimb[cell] * LIMB_BITS - position;
        long sign = term < 0 ? -1 : 1;
        high[cell] += sign * limb(mantissa, shift);
        middle[cell] += sign * limb(mantissa, shift - LIMB_BITS);
        low[cell] += sign * limb(mantissa, shift - 2 * LIMB_BITS);
    }

    /** Adds every cell of {@code other}, which is spent afterwards, and returns this. */
    public Tally absorb(Tally other) {
        for (int cell = 0; cell < high.length; cell++) {
            raise(cell, other.topLimb[cell]);
            other.raise(cell, topLimb[cell]);
            high[cell] += other.high[cell];
            middle[cell] += other.middle[cell];
            low[cell] += other.low[cell];
        }
        return this;
    }

    /** The sum of a cell; NaN if a term was not finite. */
    public double get(int cell) {
        if (topLimb[cell] == NOT_FINITE) {
            return Double.NaN;
        }
        // Carry towards the nearest multiple, so that limbs of opposite signs cancel before they are rounded.
        long half = 1L << (LIMB_BITS - 1);
        long lowCarry = (low[cell] + half) >> LIMB_BITS;
        long mid = middle[cell] + lowCarry;
        long midCarry = (mid + half) >> LIMB_BITS;
        double unit = 1L << LIMB_BITS;
        double below = (double) (mid - (midCarry << LIMB_BITS)) + (double) (low[cell] - (lowCarry << LIMB_BITS)) / unit;
        return Math.scalb((double) (high[cell] + midCarry) + below / unit, topLimb[cell] * LIMB_BITS - 1075);
    }

    private void raise(int cell, int limb) {
        if (limb <= topLimb[cell]) {
            return;
        }
        for (int steps = Math.min(3, limb - topLimb[cell]); steps > 0; steps--) {
            low[cell] = middle[cell];
            middle[cell] = high[cell];
            high[cell] = 0;
        }
        topLimb[cell] = (byte) limb;
    }

    private static long limb(long mantissa, int shift) {
        if (shift > FRACTION_BITS || shift <= -LIMB_BITS) {
            return 0;
        }
        return (shift >= 0 ? mantissa >>> shift : mantissa << -shift) & LIMB_MASK;
    }
}
