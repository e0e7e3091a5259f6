package dev.clout.search.cover;

import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.work.WorkLimit;
import java.util.Optional;

/**
 * A {@link CoverSearch} by column generation, in rounds that each lower the bound and improve the group on a new core of
 * the candidates. The λ fit their own core too well, so they are judged by their value on the next one. Only the best
 * are priced with all candidates, and that alone is the proof.
 */
public final class CoreSearch {
    /** At an effort of 1, a round pays if it narrows the gap by the share of the worth that its steps are of these. */
    static final WorkLimit WHOLE_GAP = WorkLimit.ofSteps(5e11);

    /** Until a search has taken this much, it asks less of a round, in proportion. */
    static final WorkLimit NO_HURRY = WorkLimit.ofSteps(1e9);

    /** The rounds end when so many in a row did not pay, or when the whole gap would not pay for so many more. */
    private static final int FRUITLESS_ROUNDS = 2;

    private static final int ROUNDS_AHEAD = 3;
    private static final int ITERATIONS_A_ROUND = 100;

    /** The λ start anew from the group for as long as a new core improves that by this share. */
    private static final double ROUGH_GAIN = 0.03;

    /** A proof that is cut short wastes the rounds, so it may take this many times their steps. */
    private static final double PROOF_SHARE = 3;

    private final CoreCover cover;
    private final Problem problem;
    private final double steps;
    private final Options options;
    private final CoverSearch search;
    private final Budget budget;
    private final LagrangianBound bound;

    /** The λ that were lowest on a core that they had not been fitted to, and their value there. */
    private double[] lowestLevels = new double[0];

    private double lowest;

    /** A search whose rounds take about so many steps at most. {@code cover} holds only the given players. */
    public CoreSearch(CoreCover cover, Problem problem, double steps, Options options) {
        this.cover = cover;
        this.problem = problem;
        this.steps = steps;
        this.options = options;
        search = new CoverSearch(cover, problem, steps, options);
        budget = search.budget;
        bound = new LagrangianBound(cover, problem);
    }

    /** Starts from a group that takes so many steps. Nothing, if that misses the target or shows that no core is needed. */
    public Optional<Solution> solve(double roughSteps) {
        search.begin(roughSteps, null);
        if (search.missesTarget() || !cover.needsCore()) {
            budget.finish();
            return Optional.empty();
        }
        double before;
        do {
            before = search.reached();
            bound.startUnpriced();
            renewCore();
        } while (search.reached() - before > ROUGH_GAIN * Math.abs(before) && budget.left() > steps / 2);
        double proved = prove();
        if (!problem.isPlainCount()) {
            search.anneal(bound, CoverSearch.ANNEALING_SHARE * spent());
        }
        return Optional.of(search.finish(proved));
    }

    /** Runs rounds and then prices all candidates, as often as that pays. Returns the tightest of those bounds. */
    private double prove() {
        double proved = Double.POSITIVE_INFINITY;
        while (true) {
            runRounds();
            double spentBefore = spent();
            cover.widen();
            bound.restartAt(lowestLevels, PROOF_SHARE * steps);
            budget.spend(cover.takeSteps());
            double proofSteps = spent() - spentBefore;
            boolean isTighter = Solution.beats(proved, bound.value());
            proved = Math.min(proved, bound.value());
            // A proof far above its core's value has met candidates that the samples missed, and the next core gets
            // them.
            if (!isTighter || budget.left() < 2 * proofSteps || !Solution.beats(proved - 2 * due(proofSteps), lowest)) {
                return proved;
            }
            renewCore();
        }
    }

    private void runRounds() {
        keepLevels();
        int fruitless = 0;
        for (int round = 0; fruitless < FRUITLESS_ROUNDS && budget.left() > 0; round++) {
            double spentBefore = spent();
            double gap = lowest - search.reached();
            lowerOnCore();
            // What the first round suggests is still noise.
            if (round > 0) {
                search.restart(bound, null);
            }
            renewCore();
            if (bound.value() < lowest) {
                keepLevels();
            }
            double due = due(spent() - spentBefore);
            if (!Solution.beats(lowest - ROUNDS_AHEAD * due, search.reached())) {
                break;
            }
            fruitless = gap - (lowest - search.reached()) > due ? 0 : fruitless + 1;
        }
    }

    private void keepLevels() {
        lowest = bound.value();
        lowestLevels = bound.levels().clone();
    }

    private void lowerOnCore() {
        boolean goesOn = true;
        for (int i = 0; i < ITERATIONS_A_ROUND && goesOn && Solution.beats(bound.value(), search.reached()); i++) {
            goesOn = bound.lower(search.reached(), budget, 1) && budget.left() > 0;
        }
    }

    /** Chooses a new core around the best group, and tries its candidates in that group. */
    private void renewCore() {
        search.returnToBest();
        cover.narrow(bound.levels(), bound.shares(), CoverSearch.PASS_SHARE * steps);
        bound.resumeOn(cover);
        search.settle();
        search.returnToBest();
    }

    /** By how much a round of so many steps must narrow the gap to pay. */
    private double due(double roundSteps) {
        double haste = Math.min(1, spent() / options.steps(NO_HURRY));
        return Math.abs(search.reached()) * haste * roundSteps / (options.steps(WHOLE_GAP) * options.effort());
    }

    private double spent() {
        return steps - budget.left();
    }
}
