package dev.clout.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Ranking;
import dev.clout.note.Note;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadinessTest {
    /** The median is 10, and the mean distance from it is 60. */
    private static final double[] CLEAR = {210, 110, 10, 10, 10};

    /** The same leads, with the second and third tied. */
    private static final double[] TIED = {210, 110, 110, 10, 10, 10, 10};

    private static Ranking ranking(double[] scores, double error) {
        double[] errors = new double[scores.length];
        Arrays.fill(errors, error);
        return Ranking.sampled(Collections.nCopies(scores.length, "node"), scores, errors);
    }

    private static Steadiness judged(double[] scores, double error, int top) {
        return new Steadiness(ranking(scores, error), top, 100);
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 100", "1.05, 100, 125", "3, 100, 900", "10, 100, 10000", "11, 125, 12100"})
    void aClearTopIsSteadyWithinATenthOfTheLeadAndSharpWithinAHundredth(double error, double steady, double sharp) {
        Steadiness steadiness = judged(CLEAR, error, 2);
        assertThat(steadiness.sizeForSteady()).isCloseTo(steady, within(1e-6));
        assertThat(steadiness.sizeForSharp()).isCloseTo(sharp, within(1e-6));
        assertThat(steadiness.isSteady()).isEqualTo(steady == 100);
    }

    @Test
    void aTieAtTheEdgeIsSteadyOnlyOnceItIsSharp() {
        assertThat(judged(TIED, 1, 2).isSteady()).isTrue();
        assertThat(judged(TIED, 2, 2).sizeForSteady()).isCloseTo(400, within(1e-6));
        // Half a node of the two is misplaced, which is 6.25 times the 4% allowed.
        assertThat(judged(TIED, 8, 2).sizeForSteady()).isCloseTo(100 * 6.25 * 6.25, within(1e-6));
    }

    @Test
    void theChanceOfASwapFollowsTheNormalDistribution() {
        // Both rivals are one standard error from the edge, where the normal tail is 0.159.
        double misplaced = 0.04
                * Math.sqrt(judged(new double[] {1100, 900, 0, 0, 0}, 100, 1).sizeForSteady() / 100);
        assertThat(misplaced).isCloseTo(0.159, within(0.01));
    }

    @Test
    void theLastPlayerMayBeARivalToo() {
        assertThat(judged(new double[] {210, 10, 10}, 8, 2).sizeForSteady()).isCloseTo(100 * 6.25 * 6.25, within(1e-6));
    }

    @Test
    void aScoreNearTheMedianIsJudgedByTheMeanDistanceFromIt() {
        assertThat(judged(CLEAR, 3, 5).sizeForSharp()).isCloseTo(2500, within(1e-6));
        assertThat(judged(CLEAR, 3, 50).isSteady()).isTrue();
    }

    @Test
    void theLeadOfALowestFirstRankingIsBelowTheMedian() {
        Ranking ranking = ranking(Arrays.stream(CLEAR).map(score -> 500 - score).toArray(), 3);
        assertThat(new Steadiness(ranking.lowestFirst(), 2, 100).sizeForSharp()).isCloseTo(900, within(1e-6));
    }

    @Test
    void roundingIsNoErrorAndAFewSamplesAreNoProof() {
        assertThat(judged(new double[] {1e6, 1e6}, 1e-3, 1).isSteady()).isTrue();
        assertThat(judged(new double[] {1e6, 1e6}, 1, 1).note("").toString()).contains("no higher than a typical");
        assertThat(judged(new double[] {0, 0}, 0, 1).isSteady()).isTrue();
        assertThat(judged(new double[0], 0, 1).isSteady()).isTrue();
        assertThat(new Steadiness(ranking(CLEAR, 0.1), 2, 31).isSteady()).isFalse();
        assertThat(new Steadiness(ranking(CLEAR, 0.1), 2, 32).isSteady()).isTrue();
    }

    @Test
    void theNoteSaysWhatWasReached() {
        assertThat(judged(CLEAR, 0.5, 2).note("Drawn."))
                .hasToString(
                        "Drawn. The top 2 is steady: another sample would give much the same. Its sampling error is at most"
                                + " 0.5% of the gap between a top score and a typical one.");
        assertThat(judged(TIED, 25, 2).note("Drawn.").toString())
                .startsWith("Drawn. The top 2 is not steady")
                .contains("at most 25%", "replace about 1 of them")
                .endsWith("A higher Options.withSamples makes it steadier.");
        assertThat(judged(TIED, 26, 2).note("Drawn.").severity()).isEqualTo(Note.Severity.WARNING);
    }
}
