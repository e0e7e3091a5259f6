package dev.clout.family.influence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmpiricalBernsteinTest {
    /** Each payment is 1 with the first chance, else the small amount with the second. A run looks after every one. */
    @ParameterizedTest
    @CsvSource({"0.5,0,0", "0.01,0,0", "0.002,0.01,0.9", "0.03,0.25,0.2"})
    void boundsHoldAtAllSizesAtOnceAsOftenAsTheyClaim(double full, double small, double chanceOfSmall) {
        EmpiricalBernstein bounds = new EmpiricalBernstein(0.1, Math.log(10));
        double mean = full + (1 - full) * chanceOfSmall * small;
        int runs = 400;
        int tooHigh = 0;
        int tooLow = 0;
        for (int run = 0; run < runs; run++) {
            SplittableRandom random = new SplittableRandom(run);
            double sum = 0;
            double squares = 0;
            boolean wasHigh = false;
            boolean wasLow = false;
            for (int count = 1; count <= 2000; count++) {
                double pay = random.nextDouble() < full ? 1 : random.nextDouble() < chanceOfSmall ? small : 0;
                sum += pay;
                squares += pay * pay;
                wasHigh |= bounds.lower(sum, squares) > count * mean;
                wasLow |= bounds.upper(sum, squares) < count * mean;
            }
            tooHigh += wasHigh ? 1 : 0;
            tooLow += wasLow ? 1 : 0;
        }
        assertThat(tooHigh).isLessThanOrEqualTo(runs / 10);
        assertThat(tooLow).isLessThanOrEqualTo(runs / 10);
    }

    /** For a large sum the smallest rate decides, and the proof that a run ends needs it to be ε/(4 + 4ε). */
    @Test
    void theSmallestRateIsThatOfTheProof() {
        double width = 1e12 - new EmpiricalBernstein(0.5, 20).lower(1e12, 1e12);
        assertThat(width / 1e12).isCloseTo(0.5 / 6 / 2, within(1e-6));
    }

    /** An ε of 0.1 has 16 rates, and the ideal rate would give √(2LQ). */
    @Test
    void boundsAreAsWideAsTheProofNeedsAndLittleWider() {
        EmpiricalBernstein bounds = new EmpiricalBernstein(0.1, 20);
        double logOdds = 20 + Math.log(16);
        for (double squares = 4; squares < 50_000; squares *= 1.1) {
            double ideal = Math.sqrt(2 * logOdds * squares);
            assertThat(1e6 - bounds.lower(1e6, squares)).isBetween(ideal, 1.02 * ideal);
            assertThat(bounds.upper(1e6, squares) - 1e6).isBetween(ideal + logOdds / 2, 1.02 * ideal + logOdds);
        }
    }
}
