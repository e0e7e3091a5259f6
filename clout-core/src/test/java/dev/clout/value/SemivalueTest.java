package dev.clout.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.graph.InputException;
import dev.clout.testing.BruteForce;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SemivalueTest {
    @Test
    void sizeWeightsMatchTheTextbookFormulas() {
        for (String text : BruteForce.VALUES) {
            for (int n : new int[] {1, 2, 9, 60}) {
                BruteForce.assertClose(Semivalue.parse(text).sizeWeights(n), BruteForce.sizeWeights(text, n), text);
            }
        }
        assertThat(Semivalue.binomial(1).sizeWeights(3)).containsExactly(0, 0, 1);
    }

    /** The closed forms of a mixture and the sums over its sizes share no code. */
    @ParameterizedTest
    @ValueSource(strings = {"shapley", "banzhaf", "binomial:0.001", "beta:2.5,40", "beta:0.3,0.2"})
    void aValueGivenByItsSizesHasTheSameChancesInALargeGame(String text) {
        int n = 20_000;
        Semivalue value = Semivalue.parse(text);
        Semivalue sizes = Semivalue.sizes(value.sizeWeights(n));
        IntToDoubleFunction closedForm = value.missChances(n);
        IntToDoubleFunction summed = sizes.missChances(n);
        for (int r : new int[] {0, 1, 7, 300, 12_000, n - 1}) {
            double expected = closedForm.applyAsDouble(r);
            assertThat(summed.applyAsDouble(r)).isCloseTo(expected, within(1e-10 * expected + 1e-300));
        }
        BruteForce.assertClose(sizes.overlapChances(n, 1500, 900), value.overlapChances(n, 1500, 900), text);
    }

    @Test
    void theNameReadsBack() {
        assertThat(BruteForce.values()).extracting(Semivalue::toString).isEqualTo(BruteForce.VALUES);
        assertThat(Semivalue.beta(1, 1).isShapley(5)).isTrue();
        assertThat(Semivalue.sizes(2).isSolo(5)).isTrue();
        assertThat(Semivalue.banzhaf().isShapley(5) || Semivalue.banzhaf().isSolo(5))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shapely|Did you mean shapley", "binomial|one number", "binomial:1.5|from 0 to 1",
                        "beta:0,1|two numbers",
                "solo:1|no number", "sizes:0,0|not all 0", "sizes:1,-1|0 or more", "sizes:1,NaN|not a number"
            })
    void badTextSaysWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> Semivalue.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void sizesThatTheGraphIsTooSmallForAreRefused() {
        assertThatThrownBy(() -> Semivalue.sizes(0, 0, 1).sizeWeights(2)).isInstanceOf(InputException.class);
    }
}
