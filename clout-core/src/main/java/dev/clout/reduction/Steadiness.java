package dev.clout.reduction;

import dev.clout.game.Ranking;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Wording;
import java.util.Arrays;

/**
 * How far the top of a sampled ranking is from steady, and the note that says so.
 *
 * <p>A score's lead is its distance above the median score, or the mean distance of all scores from the median if that is
 * more. The top is <i>steady</i> if each of its standard errors is within 10% of the lead, and at most 4% of its members
 * can be expected not to belong there. It is also steady if it is <i>sharp</i>, with each error within 1% of the lead,
 * since the scores that are still in doubt are then nearly tied.
 */
public final class Steadiness {
    /** The spread between fewer samples than this is too rough a guide to the errors to call a top steady. */
    public static final int LEAST_SAMPLES = 32;

    /** The relative error of a sharp top. */
    private static final double SHARP = 0.01;

    /** Above this relative error, the order within the top is in doubt even if its members are not. */
    private static final double MOST_ERROR = 0.1;

    /** Above this relative error, the note is a warning. */
    private static final double DOUBTFUL = 0.25;

    /** The share of the top that may be expected not to belong there. */
    private static final double MOST_MISPLACED = 0.04;

    /** The logistic curve with this slope is within 0.01 of the normal distribution. */
    private static final double LOGISTIC_SLOPE = 1.702;

    /** A score that is this many standard errors from the edge of the top is taken to be on the right side of it. */
    private static final double FARTHEST_DOUBT = 4;

    /** The least growth that is worth a round. */
    private static final double LEAST_GROWTH = 1.25;

    private final int top;
    private final long samples;

    /** The largest standard error in the top, as a share of its score's lead. */
    private final double relativeError;

    /** How many of the top can be expected not to belong there. */
    private final double misplaced;

    /** Judges the best {@code top} of a ranking that was estimated from so many samples. */
    public Steadiness(Ranking ranking, int top, long samples) {
        this.top = Math.min(top, ranking.size());
        this.samples = samples;
        relativeError = ranking.size() == 0 ? 0 : relativeError(ranking, top);
        misplaced = top >= ranking.size() ? 0 : misplaced(ranking, top);
    }

    private static double relativeError(Ranking ranking, int top) {
        double median = ranking.score(ranking.nodeAt(ranking.size() / 2 + 1));
        double spread = Arrays.stream(ranking.scores())
                .map(score -> Math.abs(score - median))
                .average()
                .orElse(0);
        double worst = 0;
        for (Ranking.Entry entry : ranking.top(top)) {
            double lead = ranking.isLowestFirst() ? median - entry.score() : entry.score() - median;
            boolean isRounding = entry.standardError() <= RareEvents.ROUNDING * Math.abs(entry.score());
            worst = isRounding ? worst : Math.max(worst, entry.standardError() / Math.max(lead, spread));
        }
        return worst;
    }

    /** Half the sum of each player's chance of lying on the wrong side of the edge, since a swap involves two. */
    private static double misplaced(Ranking ranking, int top) {
        double edge = (ranking.score(ranking.nodeAt(top)) + ranking.score(ranking.nodeAt(top + 1))) / 2;
        double chances = 0;
        for (int rank = 1; rank <= ranking.size(); rank++) {
            int player = ranking.nodeAt(rank);
            double distance = Math.abs(ranking.score(player) - edge) / ranking.standardError(player);
            if (distance < FARTHEST_DOUBT) {
                chances += 1 / (1 + StrictMath.exp(LOGISTIC_SLOPE * distance));
            }
        }
        return Math.min(top, chances / 2);
    }

    public boolean isSteady() {
        return sizeForSteady() <= (double) samples;
    }

    /** A forecast of the samples that would make the top steady; the present number if it is. */
    public double sizeForSteady() {
        double ofMembers = Math.max(relativeError / MOST_ERROR, misplaced / Math.max(1, top) / MOST_MISPLACED);
        return sizeToDivideErrorsBy(Math.min(relativeError / SHARP, ofMembers));
    }

    /** A forecast of the samples that would make the top sharp; the present number if it is. */
    public double sizeForSharp() {
        return sizeToDivideErrorsBy(relativeError / SHARP);
    }

    /** Errors fall as the square root of the number of samples. */
    private double sizeToDivideErrorsBy(double excess) {
        double growth = excess <= 1 ? 1 : Math.max(LEAST_GROWTH, excess * excess);
        return Math.max(LEAST_SAMPLES, growth * (double) samples);
    }

    /** Whether the top is steady, after {@code origin}, which is a sentence on what was sampled. */
    public Note note(String origin) {
        String errors = Double.isFinite(relativeError)
                ? "Its sampling error is at most " + Wording.number(Math.ceil(1000 * relativeError) / 10)
                        + "% of the gap between a top score and a typical one."
                : "Its scores are no higher than a typical one.";
        long replaced = Math.round(misplaced);
        String verdict = origin + " The top " + top
                + (isSteady()
                        ? " is steady: another sample would give much the same. "
                        : " is not steady, so close scores may swap places. ")
                + errors
                + (replaced == 0 ? "" : " Exact scores would replace about " + replaced + " of them by close rivals.");
        Note note = relativeError > DOUBTFUL
                ? Note.warning(Note.Kind.SAMPLING, "the order is in doubt. ", verdict)
                : Note.info(Note.Kind.SAMPLING, verdict);
        return isSteady() ? note : note.advising("A higher ", Setting.SAMPLES, " makes it steadier.");
    }
}
