package dev.clout.family.influence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingRuleTest {
    private static final int N = 5;

    /** The twin tries true values all along each node's interval. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 1.5})
    void stopsJustWhenNoTruthWithinTheBoundsBreaksTheGuarantee(double epsilon) {
        EmpiricalBernstein bounds = new EmpiricalBernstein(epsilon, Math.log(2.0 * N * N));
        SplittableRandom random = new SplittableRandom(1);
        int stops = 0;
        for (int trial = 0; trial < 2000; trial++) {
            int k = 1 + trial % N;
            long sets = (long) Math.exp(random.nextDouble(2, 11));
            Payments paid = new Payments(N, trial % 2 == 0);
            Arrays.setAll(paid.sums, v -> random.nextDouble(0.4) * (double) sets);
            Arrays.setAll(paid.squares, v -> random.nextDouble() * paid.sums[v]);
            paid.countSets(sets);
            double[] lower = new double[N];
            Arrays.setAll(lower, v -> bounds.lower(paid.sums[v], paid.squares[v]));
            double floor = Math.max(paid.unit(), Arrays.stream(lower).sorted().toArray()[N - k]);
            boolean holds = true;
            for (int v = 0; v < N; v++) {
                double width = bounds.upper(paid.sums[v], paid.squares[v]) - lower[v];
                for (int step = 0; step <= 200; step++) {
                    double truth = lower[v] + width * step / 200;
                    holds &= Math.abs(paid.sums[v] + paid.shift() - truth) <= epsilon * Math.max(truth, floor);
                }
            }
            double wanted = new StoppingRule(new Accuracy(epsilon, 1), N, k).setsWanted(paid);
            assertThat(wanted > (double) sets).as("trial " + trial).isEqualTo(!holds);
            assertThat(wanted).isGreaterThanOrEqualTo((double) sets);
            stops += holds ? 1 : 0;
        }
        assertThat(stops).isBetween(100, 1900);
    }

    /** After 100 sets the top score may be nearly four times its lower bound, which would take 14 times fewer sets. */
    @Test
    void refusesOnlyARunThatWouldBeTooLongEvenWithLuck() {
        Payments paid = new Payments(N, false);
        paid.sums[0] = 50;
        paid.squares[0] = 50;
        paid.countSets(100);
        assertThat(new StoppingRule(new Accuracy(3e-6, 1), N, 1).setsWanted(paid))
                .isGreaterThan(0x1p40);
        assertThatThrownBy(() -> new StoppingRule(new Accuracy(5e-7, 1), N, 1).setsWanted(paid))
                .hasMessageContaining("more than 1e12");
    }
}
