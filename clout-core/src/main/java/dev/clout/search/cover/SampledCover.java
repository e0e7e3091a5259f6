package dev.clout.search.cover;

import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Solution;

/**
 * A cover of sampled sets, whose proofs are carried over to the game that was sampled. The game's best group does not
 * depend on the sample, so its sampled worth is a sum of independent terms, and Chernoff's inequality says how far short
 * of its mean that can fall (Tang, Tang, Xiao and Yuan 2018).
 *
 * @param unit the worth in the game that a weight of 1 in the sets stands for
 * @param largestTerm the most weight that one independent term can have; infinite if that is not known
 */
public record SampledCover(SetObjective sets, double unit, double largestTerm) {
    public static final double CONFIDENCE = 0.999;

    public SampledCover(SetSystem system, double unit, double largestTerm) {
        this(new SetObjective(system, SizeFactor.one(), SetObjective.SAMPLED), unit, largestTerm);
    }

    /** As {@link Searchable#search}. The sample's bound gives way to a {@code certain} one that is as low. */
    public Solution search(Problem problem, double certain, Options options) {
        return bounded(sets.search(problem, options), certain);
    }

    /** As {@link Searchable#cheapest}. A group that meets the target in the game may miss it a little on the sample. */
    public Solution cheapest(Problem problem, double certain, Options options) {
        double target = problem.target().getAsDouble() / unit;
        Solution found = sets.cheapest(problem.withTarget(target), options);
        if (found.missesTarget()) {
            return bounded(found, certain).missingTarget();
        }
        double lowered = lowestOnSample(target);
        if (!(lowered > 0)) {
            return Solution.of(found.members());
        }
        Solution relaxed = sets.cheapest(
                problem.withTarget(lowered).withStart(found.members()), options.withEffort(options.effort() / 4));
        return Solution.of(found.members()).withLeastCost(relaxed.leastCost()).withConfidence(CONFIDENCE);
    }

    private Solution bounded(Solution onSample, double certain) {
        double sampled = unit * highestMean(onSample.bound());
        Solution found = Solution.of(onSample.members());
        return sampled < certain ? found.withBound(sampled).withConfidence(CONFIDENCE) : found.withBound(certain);
    }

    /** The highest mean of a sum that is at most this on the sample. */
    double highestMean(double onSample) {
        double root = Math.sqrt(Math.max(0, onSample) + margin()) + Math.sqrt(margin());
        return root * root;
    }

    /** The inverse of {@link #highestMean}. */
    double lowestOnSample(double mean) {
        return mean - 2 * Math.sqrt(margin() * mean);
    }

    private double margin() {
        return -StrictMath.log(1 - CONFIDENCE) * largestTerm / 2;
    }
}
