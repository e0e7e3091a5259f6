package dev.clout.search.cover;

import dev.clout.search.Budget;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Relaxation;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A proved bound on the best group of a {@link Cover}. Take any numbers λ(v), none below what the given players give v.
 * An item is worth at most λ(v) plus all that the members offer above it. So no group is worth more than Σ λ(v) plus its
 * members' prices r(u) = Σ max(0, f(u, v) − λ(v)), and the goal's {@link Relaxation} says how high that sum can get, or
 * how cheaply it can meet a target.
 *
 * <p>The λ move by the volume algorithm (Barahona and Anbil 2000): against a running mean of subgradients, from the
 * best λ so far. The same mean over the players taken approaches the linear program's solution, and suggests groups.
 */
final class LagrangianBound {
    /**
     * How the moves shrink after a run of failures.
     *
     * @param strideFactor what the stride is then multiplied by
     * @param noveltyFactor the same for the weight of the newest subgradient in the mean
     */
    private record Cooling(double firstStride, double strideFactor, double noveltyFactor) {}

    private static final Cooling FOR_A_COUNT = new Cooling(0.4, 0.6, 1);

    /** A knapsack's subgradients swing more, so their mean needs an ever longer memory. */
    private static final Cooling FOR_OTHER_GOALS = new Cooling(0.1, 0.7, 0.7);

    private static final double FIRST_NOVELTY = 0.1;
    private static final double LEAST_NOVELTY = 0.01;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORTEST_STRIDE = 1e-4;

    /** On a new core, the stride is at least this share of the first. */
    private static final double RESUMED_STRIDE = 0.25;

    private static final int FAILURES_BEFORE_SHORTENING = 12;
    private static final int MOST_ITERATIONS = 2000;

    /** The first levels tried. The last makes the bound the group's worth plus the largest gains that the goal allows. */
    private static final double[] STARTS = {0.5, 1, 0};

    /** To cover every item, only the ratios of the λ's distances from their ceilings matter. Small ones have room to grow. */
    private static final double[] SMALL_START = {0.01};

    /** Covers the rounding errors of the sums. */
    private static final double SLACK = 1e-12;

    private static final double CANCELLED = 1e-14;

    /** A group of open size is suggested the players whose share, less some chance, is above this. */
    private static final double LIKELY = 0.3;

    /** About how often a knapsack looks at each candidate. */
    private static final double KNAPSACK_PASSES = 30;

    private static final int RUN = 2048;

    private final Cover cover;
    private final Problem problem;
    private final int[] candidates;

    /** By item, what the given players give it; and the range of its λ, which on a core may start higher. */
    private final double[] fromGiven;

    private final double[] floors;
    private final double[] ceilings;

    /** By item, the scale of its moves. */
    private final double[] spans;

    private final double[] direction;
    private final double[] servers;

    /** The items whose λ may move. The rest lie at their floors, and no player among the best has served them. */
    private final IntArrayList active = new IntArrayList();

    private final boolean[] isActive;

    /** By player, the running mean of how much of it the relaxation took. */
    private final double[] share;

    /** The relaxation at the λ that were priced last. */
    private Relaxation taken = new Relaxation(new int[0], new double[0], Double.POSITIVE_INFINITY, 1);

    /** The {@link Relaxation#rate} at the best λ. */
    private double rate = 1;

    private double[] best;
    private double[] trial;
    private double value = Double.POSITIVE_INFINITY;
    private final Cooling cooling;
    private double stride;
    private double novelty = FIRST_NOVELTY;
    private int failures;
    private int iterations;
    private boolean hasMeans;
    private boolean isExact;

    /** {@code cover} holds only the given players. */
    LagrangianBound(Cover cover, Problem problem) {
        int items = cover.items();
        this.cover = cover;
        this.problem = problem;
        cooling = problem.isPlainCount() ? FOR_A_COUNT : FOR_OTHER_GOALS;
        stride = cooling.firstStride;
        candidates = problem.candidates();
        floors = new double[items];
        ceilings = new double[items];
        direction = new double[items];
        servers = new double[items];
        isActive = new boolean[items];
        best = new double[items];
        trial = new double[items];

        share = new double[candidates[candidates.length - 1] + 1];
        cover.levels(floors, 0);
        fromGiven = floors.clone();
        cover.ceilings(ceilings);
        spans = IntStream.range(0, items)
                .mapToDouble(v -> Math.min(ceilings[v] - floors[v], cover.span(v)))
                .toArray();
    }

    /**
     * Starts from levels between what the cover's two best members give each item, and tries as many as it can afford.
     * Returns the steps that the dearest took.
     */
    double start(double allowed, Budget budget) {
        double dearest = 0;
        for (double towardsSecond : needsEveryItem() ? SMALL_START : STARTS) {
            if (dearest > 0 && budget.left() < 3 * dearest) {
                break;
            }
            setLevels(trial, towardsSecond);
            keepIfLower(evaluate(trial, allowed));
            double steps = cover.takeSteps() + best.length;
            budget.spend(steps);
            dearest = Math.max(dearest, steps);
        }
        return dearest;
    }

    private void setLevels(double[] lambda, double towardsSecond) {
        cover.levels(lambda, towardsSecond);
        Arrays.setAll(lambda, v -> Math.max(fromGiven[v], lambda[v]));
    }

    /** Moves to the first levels of {@link #start}, without pricing them. */
    void startUnpriced() {
        setLevels(best, needsEveryItem() ? SMALL_START[0] : STARTS[0]);
    }

    /** The best λ so far. Not a copy. */
    double[] levels() {
        return best;
    }

    /** Goes on from the best λ after the cover has a new core. From here on, {@link #value} holds only for that core. */
    void resumeOn(CoreCover core) {
        for (int v = 0; v < best.length; v++) {
            floors[v] = Math.max(fromGiven[v], Math.min(best[v], core.floor(v)));
            spans[v] = Math.min(ceilings[v] - fromGiven[v], core.span(v));
        }
        stride = Math.max(stride, RESUMED_STRIDE * cooling.firstStride);
        iterations = 0;
        restartAt(best, Double.POSITIVE_INFINITY);
    }

    /** Forgets the value so far, and takes that of these λ, priced in about so many steps. */
    void restartAt(double[] lambda, double allowed) {
        System.arraycopy(lambda, 0, trial, 0, lambda.length);
        value = Double.POSITIVE_INFINITY;
        keepIfLower(evaluate(trial, allowed));
    }

    private boolean needsEveryItem() {
        return problem.target().isPresent()
                && !Solution.beats(
                        Arrays.stream(ceilings).sum(), problem.target().getAsDouble());
    }

    private boolean keepIfLower(double found) {
        if (found >= value) {
            return false;
        }
        double[] spent = best;
        best = trial;
        trial = spent;
        value = found;
        rate = taken.rate();
        return true;
    }

    /** The highest worth that a group can have. Under a target, minus the least cost instead. */
    double value() {
        if (problem.target().isPresent()) {
            return -problem.limits().costs().ceiling(Math.max(0, -value));
        }
        double safe = value + SLACK * Math.abs(value);
        return cover.isIntegral() ? Math.floor(safe + 1e-7) : safe;
    }

    /** Whether the players taken last serve every item once, which makes them the best group. */
    boolean isExact() {
        return isExact;
    }

    /** Takes one step towards the best group known: its worth, or minus its cost. False once more steps would bring nothing. */
    boolean lower(double reached, Budget budget, double effort) {
        if (iterations == 0) {
            evaluate(best, budget.left());
            System.arraycopy(best, 0, trial, 0, best.length);
            for (int v = 0; v < best.length; v++) {
                if (best[v] > floors[v] && !isActive[v]) {
                    activate(v);
                }
            }
            remember(best, hasMeans ? novelty : 1);
            hasMeans = true;
        }
        int[] items = active.elements();
        double norm = 0;
        for (int i = 0; i < active.size(); i++) {
            int v = items[i];
            boolean isFree = direction[v] > 0 ? best[v] > floors[v] : best[v] < ceilings[v];
            trial[v] = isFree ? spans[v] * direction[v] : 0;
            norm += trial[v] * direction[v];
        }
        double length = norm == 0 ? 0 : stride * rate * (value - reached) / norm;
        for (int i = 0; i < active.size(); i++) {
            int v = items[i];
            double moved = best[v] - length * trial[v];
            trial[v] = moved < floors[v] ? floors[v] : moved > ceilings[v] ? ceilings[v] : moved;
        }
        double found = evaluate(trial, budget.left());
        budget.spend(cover.takeSteps()
                + best.length
                + 4.0 * active.size()
                + (problem.isPlainCount() ? 0 : KNAPSACK_PASSES * candidates.length));
        double agreement = remember(trial, novelty);
        if (keepIfLower(found)) {
            failures = 0;
            stride = agreement > 0 ? Math.min(LONGEST_STRIDE, 1.1 * stride) : stride;
        } else if (++failures % FAILURES_BEFORE_SHORTENING == 0) {
            stride *= cooling.strideFactor;
            novelty = Math.max(LEAST_NOVELTY, novelty * cooling.noveltyFactor);
        }
        return stride > SHORTEST_STRIDE && ++iterations < MOST_ITERATIONS * effort;
    }

    /** By player, how much of it the linear program's solution seems to take. Not a copy. */
    double[] shares() {
        return share;
    }

    /** A group to start swaps from: the players that were lately among the best, with some chance in it. */
    int[] suggestion(SplittableRandom random) {
        if (isExact) {
            return taken.players().clone();
        }
        double[] drawn = new double[share.length];
        for (int player : candidates) {
            drawn[player] = share[player] == 0 ? 0 : share[player] * random.nextDouble(0.5, 1);
        }
        if (problem.isPlainCount()) {
            return Largest.among(candidates, drawn, problem.limits().most());
        }
        int[] likely = Arrays.stream(candidates)
                .filter(player -> problem.limits().isOneSize() || drawn[player] > LIKELY)
                .toArray();
        return Roster.of(problem, Largest.among(likely, drawn, likely.length)).members();
    }

    private double evaluate(double[] lambda, double allowed) {
        Cover.Prices prices = cover.price(lambda, allowed);
        double sum = prices.ofGiven();
        double magnitude = Math.abs(sum);
        // Summing in runs keeps the rounding error of millions of items within the slack.
        for (int from = 0; from < lambda.length; from += RUN) {
            double run = 0;
            for (int v = from, end = Math.min(lambda.length, from + RUN); v < end; v++) {
                run += lambda[v];
            }
            sum += run;
            magnitude += Math.abs(run);
        }
        taken = Relaxation.of(problem, prices.players(), prices.prices(), sum);
        // Where the terms cancel, their rounding errors outgrow the slack of the result.
        if (CANCELLED * magnitude > SLACK * Math.abs(problem.target().orElse(taken.bound()))) {
            taken = Relaxation.of(problem, prices.players(), prices.prices(), sum + CANCELLED * magnitude);
        }
        return taken.bound();
    }

    private void activate(int v) {
        isActive[v] = true;
        direction[v] = 1;
        active.add(v);
    }

    /** Moves the means towards the last prices, and returns the product of the old direction with the subgradient. */
    private double remember(double[] lambda, double weight) {
        cover.countServers(lambda, taken.players(), taken.shares(), servers);
        isExact = taken.isWhole() && taken.players().length > 0;
        double agreement = 0;
        for (int v = 0; v < servers.length; v++) {
            if (servers[v] > 0 && !isActive[v]) {
                activate(v);
            }
        }
        for (int i = 0; i < active.size(); i++) {
            int v = active.getInt(i);
            double slope = 1 - servers[v];
            isExact &= slope == 0 || (slope == 1 && lambda[v] <= floors[v]);
            agreement += slope * direction[v];
            direction[v] += weight * (slope - direction[v]);
        }
        for (int player : candidates) {
            share[player] = share[player] < Double.MIN_NORMAL ? 0 : (1 - weight) * share[player];
        }
        for (int place = 0; place < taken.players().length; place++) {
            share[taken.players()[place]] += weight * taken.shares()[place];
        }
        return agreement;
    }
}
