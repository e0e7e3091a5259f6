package dev.clout.game.influence;

import dev.clout.graph.InputException;
import dev.clout.text.Wording;

/**
 * A relative error ε that holds with probability 1 − 1/n^ℓ, and how many reverse-reachable sets it takes.
 *
 * @param epsilon the relative error
 * @param ell the confidence
 */
record Accuracy(double epsilon, double ell) {
    private static final double MOST_SETS = 0x1p40;

    Accuracy {
        if (!(epsilon > 0 && Double.isFinite(epsilon))) {
            throw new IllegalArgumentException("epsilon must be above 0, as in 0.1");
        }
        if (!(ell > 0 && Double.isFinite(ell))) {
            throw new IllegalArgumentException("ell must be above 0, as in 1");
        }
    }

    /** ε′, the looser error of the first phase. */
    double loose() {
        return Math.sqrt(2) * epsilon;
    }

    /** The sets that estimate quantities of at least {@code least} to a relative error, failing with e^−logOdds. */
    static long sets(int n, double logOdds, double error, double least) {
        return whole(n * logOdds * (2 + 2 * error / 3) / (error * error * least));
    }

    static long whole(double sets) {
        if (!(sets <= MOST_SETS)) {
            throw new InputException(
                    "this accuracy needs more than 1e12 reverse-reachable sets. Raise --epsilon or lower --ell.");
        }
        return Math.max(2, (long) Math.ceil(sets));
    }

    /** ⌊log₂ n⌋ − 1, the most rounds that a first phase takes. */
    static int rounds(int n) {
        return Integer.SIZE - 2 - Integer.numberOfLeadingZeros(n);
    }

    static double logLog2(int n) {
        return StrictMath.log(StrictMath.log(n) / StrictMath.log(2));
    }

    String confidence(int n) {
        return "except with probability at most " + Wording.number(Math.pow(n, -ell));
    }
}
