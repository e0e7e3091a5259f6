package dev.clout.search.cover;

import dev.clout.search.Budget;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A proved bound on the best group of a {@link Cover}. Take any numbers λ(v), none below what the given players give
 * v. An item is worth at most λ(v) plus all that the members offer above it. So no group of K beats Σ λ(v) plus the K
 * highest prices r(u) = Σ max(0, f(u, v) − λ(v)).
 *
 * <p>The λ move by the volume algorithm (Barahona and Anbil 2000): against a running mean of subgradients, from the
 * best λ so far. The same mean over the K best players approaches the relaxed optimum, and suggests groups.
 */
final class LagrangianBound {
    /** The weight of the newest subgradient in the mean. */
    private static final double MEMORY = 0.1;

    private static final double FIRST_STRIDE = 0.4;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORTEST_STRIDE = 1e-4;
    private static final int FAILURES_BEFORE_SHORTENING = 12;
    private static final int MOST_STEPS = 2000;

    /** The first levels tried. The last makes the bound the group's worth plus the K largest gains. */
    private static final double[] STARTS = {0.5, 1, 0};

    /** Covers the rounding errors of the sums. */
    private static final double SLACK = 1e-12;

    private static final int RUN = 2048;

    private final Cover cover;
    private final int[] candidates;
    private final double[] floors;
    private final double[] ceilings;
    private final double[] direction;
    private final int[] servers;
    private final int[] top;

    /** The items whose λ may move. The rest lie at their floors, and no player among the best has served them. */
    private final IntArrayList active = new IntArrayList();

    private final boolean[] isActive;

    /** By player, how often it was lately among the K best. */
    private final double[] share;

    private double[] best;
    private double[] trial;
    private double value = Double.POSITIVE_INFINITY;
    private double stride = FIRST_STRIDE;
    private int failures;
    private int stepsTaken;
    private boolean isExact;

    /** {@code cover} holds only the given players. */
    LagrangianBound(Cover cover, Problem problem) {
        int items = cover.items();
        this.cover = cover;
        candidates = problem.candidates();
        floors = new double[items];
        ceilings = new double[items];
        direction = new double[items];
        servers = new int[items];
        isActive = new boolean[items];
        best = new double[items];
        trial = new double[items];
        top = new int[problem.count()];
        share = new double[candidates[candidates.length - 1] + 1];
        cover.levels(floors, 0);
        cover.ceilings(ceilings);
    }

    /**
     * Starts from levels between what the cover's two best members give each item, and tries as many as it can afford.
     * Returns the steps that the dearest took.
     */
    double start(double allowed, Budget budget) {
        double dearest = 0;
        for (double towardsSecond : STARTS) {
            if (dearest > 0 && budget.left() < 3 * dearest) {
                break;
            }
            cover.levels(trial, towardsSecond);
            Arrays.setAll(trial, v -> Math.max(floors[v], trial[v]));
            keepIfLower(evaluate(trial, allowed));
            double steps = cover.takeSteps() + best.length;
            budget.spend(steps);
            dearest = Math.max(dearest, steps);
        }
        return dearest;
    }

    private boolean keepIfLower(double found) {
        if (found >= value) {
            return false;
        }
        double[] spent = best;
        best = trial;
        trial = spent;
        value = found;
        return true;
    }

    double value() {
        double safe = value + SLACK * Math.abs(value);
        return cover.isIntegral() ? Math.floor(safe + 1e-7) : safe;
    }

    /** Whether the last K best players serve every item once, which makes them the best group. */
    boolean isExact() {
        return isExact;
    }

    /** Takes one step towards the worth of the best group known. False once more steps would bring nothing. */
    boolean lower(double worth, Budget budget, double effort) {
        if (stepsTaken == 0) {
            evaluate(best, budget.left());
            System.arraycopy(best, 0, trial, 0, best.length);
            for (int v = 0; v < best.length; v++) {
                if (best[v] > floors[v]) {
                    activate(v);
                }
            }
            remember(best, 1);
        }
        int[] items = active.elements();
        double norm = 0;
        for (int i = 0; i < active.size(); i++) {
            int v = items[i];
            boolean isFree = direction[v] > 0 ? best[v] > floors[v] : best[v] < ceilings[v];
            trial[v] = isFree ? (ceilings[v] - floors[v]) * direction[v] : 0;
            norm += trial[v] * direction[v];
        }
        double length = norm == 0 ? 0 : stride * (value - worth) / norm;
        for (int i = 0; i < active.size(); i++) {
            int v = items[i];
            double moved = best[v] - length * trial[v];
            trial[v] = moved < floors[v] ? floors[v] : moved > ceilings[v] ? ceilings[v] : moved;
        }
        double found = evaluate(trial, budget.left());
        budget.spend(cover.takeSteps() + best.length + 4.0 * active.size());
        double agreement = remember(trial, MEMORY);
        if (keepIfLower(found)) {
            failures = 0;
            stride = agreement > 0 ? Math.min(LONGEST_STRIDE, 1.1 * stride) : stride;
        } else if (++failures % FAILURES_BEFORE_SHORTENING == 0) {
            stride *= 0.6;
        }
        return stride > SHORTEST_STRIDE && ++stepsTaken < MOST_STEPS * effort;
    }

    /** A group to start swaps from: the players that were lately among the best, with some chance in it. */
    int[] suggestion(SplittableRandom random) {
        if (isExact) {
            return top.clone();
        }
        double[] drawn = new double[share.length];
        for (int player : candidates) {
            drawn[player] = share[player] == 0 ? 0 : share[player] * random.nextDouble(0.5, 1);
        }
        return Largest.among(candidates, drawn, top.length);
    }

    private double evaluate(double[] lambda, double allowed) {
        double sum = cover.price(lambda, top, allowed);
        // Summing in runs keeps the rounding error of millions of items within the slack.
        for (int from = 0; from < lambda.length; from += RUN) {
            double run = 0;
            for (int v = from, end = Math.min(lambda.length, from + RUN); v < end; v++) {
                run += lambda[v];
            }
            sum += run;
        }
        return sum;
    }

    private void activate(int v) {
        isActive[v] = true;
        direction[v] = 1;
        active.add(v);
    }

    /** Moves the means towards the last prices, and returns the product of the old direction with the subgradient. */
    private double remember(double[] lambda, double weight) {
        cover.countServers(lambda, top, servers);
        isExact = true;
        double agreement = 0;
        for (int v = 0; v < servers.length; v++) {
            if (servers[v] > 0 && !isActive[v]) {
                activate(v);
            }
        }
        for (int i = 0; i < active.size(); i++) {
            int v = active.getInt(i);
            int slope = 1 - servers[v];
            isExact &= slope == 0 || (slope == 1 && lambda[v] <= floors[v]);
            agreement += slope * direction[v];
            direction[v] += weight * (slope - direction[v]);
        }
        for (int player : candidates) {
            share[player] = share[player] < Double.MIN_NORMAL ? 0 : (1 - weight) * share[player];
        }
        for (int player : top) {
            share[player] += weight;
        }
        return agreement;
    }
}
