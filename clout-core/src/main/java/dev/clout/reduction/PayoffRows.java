package dev.clout.reduction;

import java.util.Arrays;

/** The first entries of a {@link Payoffs} table as arrays, for inner loops. One thread's copy. */
public final class PayoffRows {
    private final Payoffs payoffs;
    private double[] member = new double[1];
    private double[] everyone = new double[1];
    private int filled;

    private PayoffRows(Payoffs payoffs) {
        this.payoffs = payoffs;
    }

    /** Rows for each of the tables. */
    public static PayoffRows[] of(Payoffs[] tables) {
        PayoffRows[] rows = new PayoffRows[tables.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new PayoffRows(tables[i]);
        }
        return rows;
    }

    /** {@link Payoffs#member} at index r, for r from 1 to at least {@code largest}. */
    public double[] member(int largest) {
        fill(largest);
        return member;
    }

    /** {@link Payoffs#everyone} at index r, for r from 0 to at least {@code largest}. */
    public double[] everyone(int largest) {
        fill(largest);
        return everyone;
    }

    /** {@link Payoffs#always}. */
    public double always() {
        return payoffs.always();
    }

    public boolean paysEveryone() {
        return payoffs.paysEveryone();
    }

    private void fill(int largest) {
        if (largest >= member.length) {
            member = Arrays.copyOf(member, Math.max(largest + 1, member.length + member.length / 2));
            everyone = Arrays.copyOf(everyone, member.length);
        }
        while (filled < largest) {
            filled++;
            member[filled] = payoffs.member(filled);
            everyone[filled] = payoffs.everyone(filled);
        }
    }
}
