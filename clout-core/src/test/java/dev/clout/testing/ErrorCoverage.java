package dev.clout.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.game.Ranking;

/** Collects how many standard errors some estimates are from the truth, and checks that the errors are honest. */
public final class ErrorCoverage {
    private int count;
    private int withinTwo;
    private double worst;

    public void add(double estimate, double standardError, double truth) {
        double miss = Math.abs(estimate - truth) / (standardError + 1e-9 * Math.abs(truth) + 1e-12);
        count++;
        withinTwo += miss <= 2 ? 1 : 0;
        worst = Math.max(worst, miss);
    }

    /** Adds the best so many players of a reference, which may have errors of its own. */
    public void add(Ranking sampled, Ranking reference, int best) {
        for (int rank = 1; rank <= Math.min(best, reference.size()); rank++) {
            int player = reference.nodeAt(rank);
            double error = Math.hypot(sampled.standardError(player), reference.standardError(player));
            add(sampled.score(player), error, reference.score(player));
        }
    }

    /** Nine in ten are within two standard errors, and all within six. */
    public void assertHonest() {
        assertThat(worst).as("the worst miss, in standard errors").isLessThanOrEqualTo(6);
        assertThat((double) withinTwo / count)
                .as("the share within two standard errors")
                .isGreaterThanOrEqualTo(0.9);
    }
}
