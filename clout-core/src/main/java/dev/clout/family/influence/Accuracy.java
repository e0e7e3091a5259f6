package dev.clout.family.influence;

import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Wording;

/**
 * A relative error ε that holds with probability 1 − 1/n^ℓ.
 *
 * @param epsilon the relative error
 * @param ell the confidence
 */
public record Accuracy(double epsilon, double ell) {
    private static final double MOST_SETS = 0x1p40;

    public Accuracy {
        if (!(epsilon > 0 && Double.isFinite(epsilon))) {
            throw new IllegalArgumentException("epsilon must be above 0, as in 0.1");
        }
        if (!(ell > 0 && Double.isFinite(ell))) {
            throw new IllegalArgumentException("ell must be above 0, as in 1");
        }
    }

    /** Rounds a number of sets up, and refuses one that would take days. */
    static long whole(double sets) {
        if (!(sets <= MOST_SETS)) {
            throw new InputException(
                    Note.error(Note.Kind.LIMIT, "this accuracy needs more than 1e12 simulated spreads.")
                            .advising("Raise ", Setting.EPSILON, " or lower ", Setting.ELL, "."));
        }
        return Math.max(2, (long) Math.ceil(sets));
    }

    /** ln of the odds against the guarantee failing. */
    double logOdds(int n) {
        return ell * StrictMath.log(n);
    }

    String confidence(int n) {
        return "The chance that this is wrong is at most " + Wording.number(100 * Math.pow(n, -ell)) + "%.";
    }
}
