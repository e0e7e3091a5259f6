package dev.clout.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Estimate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingLoopTest {
    /** A sample that draws nothing, and records the sizes that it is asked for. */
    private static final class Scripted implements SamplingLoop.Sample {
        final List<Long> sizes = new ArrayList<>();
        private final double wanted;
        private final long largest;

        Scripted(double wanted, long largest) {
            this.wanted = wanted;
            this.largest = largest;
        }

        @Override
        public long growTo(long size) {
            sizes.add(size);
            assertThat(sizes).hasSizeLessThan(10);
            return size;
        }

        @Override
        public double sizeWanted() {
            return wanted;
        }

        @Override
        public long largestSize() {
            return largest;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10, 1000, false, true, '[10]'",
        "10.5, 1000, false, true, '[10, 11]'",
        "500, 1000, false, true, '[10, 40, 160, 500]'",
        "500, 100, false, false, '[10, 40, 100]'",
        "500, 5, false, false, '[10]'",
        "NaN, 1000, false, false, '[10]'",
        "500, 500, true, true, '[10, 40, 160, 500]'",
        "500, 499, true, false, '[10, 40, 160]'",
        "500, 250, true, false, '[10, 40, 160]'",
        "500, 249, true, false, '[10]'"
    })
    void growsTowardsTheForecastWithinItsLimits(
            double wanted, long largest, boolean mayGiveUp, boolean isEnough, String sizes) {
        Scripted sample = new Scripted(wanted, largest);
        SamplingLoop loop = new SamplingLoop(10, 4);
        assertThat(mayGiveUp ? loop.runOrGiveUp(sample) : loop.run(sample)).isEqualTo(isEnough);
        assertThat(sample.sizes).hasToString(sizes);
    }

    @Test
    void aSampleWithNoLimitGrowsUntilItIsEnough() {
        assertThat(new SamplingLoop(10, 1000).run(new SamplingLoop.Sample() {
                    @Override
                    public long growTo(long size) {
                        return size;
                    }

                    @Override
                    public double sizeWanted() {
                        return 1e15;
                    }
                }))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0.1, 100, 1000",
        "100, 0.101, 100, 1100",
        "100, 0.3, 100, 9000",
        "100, 0.1, 600, 5000",
        "0, 0, 0, 1000",
        "0, 0, 1, Infinity"
    })
    void aMeanNeedsASmallErrorAndEnoughRunsToSeeTheLargestOutcome(
            double mean, double error, double most, double wanted) {
        assertThat(Moments.runsWanted(Estimate.sampled(mean, error), most, 1000))
                .isCloseTo(wanted, within(1e-6));
    }
}
