package dev.clout.family.distance;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.search.cover.FullCover;
import dev.clout.search.cover.SetCovering;
import dev.clout.search.cover.SetSystem;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSampler;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The p-center problem under any limits. Swaps stall on its plateaus, so it is solved as a series of set covering
 * problems: the radius is bisected, a cover shows that a radius is enough, and a cover's Lagrangian bound shows that one
 * is too small.
 */
final class CenterSearch {
    /** The work of one search at an effort of 1: some seconds. A large graph gets this many searches through it at least. */
    static final WorkLimit SEARCH = WorkLimit.ofSteps(4e9);

    private static final double FEWEST_PASSES = 400;

    /** Every node is listed from the start if one pass over all their candidates then takes no more than this. */
    static final WorkLimit LISTING_ALL = WorkLimit.ofSteps(3e6);

    private static final int PILOT_NODES = 16;

    /** While bisecting, a radius gets this share of the steps for a cover, and as much for a proof. */
    private static final double RADIUS_SHARE = 0.025;

    /** Bisection ends when the two radii are within this share of each other. */
    private static final double NEAR = 0.004;

    private static final int MOST_PROOFS = 6;

    /** A group that misses nodes gets at least this many of them listed, or one for each member. */
    private static final int FEWEST_LISTED = 8;

    private final Demand demand;
    private final RelabelledGraph relabelled;
    private final Problem problem;
    private final Options options;
    private final ListedNodes listed;
    private final double steps;
    private final Budget budget;
    private final SplittableRandom random;

    /** The best group so far and its worst distance, and a radius that no group gets below. */
    private int[] best = new int[0];

    private double radius = Double.POSITIVE_INFINITY;
    private double least;

    CenterSearch(Demand demand, Problem problem, Options options) {
        this.demand = demand;
        this.problem = problem;
        this.options = options;
        relabelled = demand.relabelled();
        listed = new ListedNodes(demand, problem);
        steps = options.effort() * Math.max(options.steps(SEARCH), FEWEST_PASSES * passSteps());
        budget = new Budget("Narrowing the worst distance", steps, options);
        random = Streams.of(Streams.derive(options.seed(), "centers"), 0);
        least = demand.worst(demand.distancesFrom(problem.with(problem.candidates())));
    }

    /**
     * Adds to some members, while the limits allow it, the candidate that is nearest to the farthest node (Gonzalez 1985).
     * A group of open size stops where that would bring the farthest node no nearer.
     */
    static int[] farthestFirst(Demand demand, Problem problem, int[] members) {
        RelabelledGraph relabelled = demand.relabelled();
        Roster roster = Roster.of(problem, members);
        double[] gaps = demand.distancesFrom(roster.group());
        LocalSearch outwards = LocalSearch.on(relabelled.out());
        LocalSearch inwards = LocalSearch.on(relabelled.in());
        while (!roster.isFull()) {
            int farthest = demand.farthest(gaps);
            int count = farthest < 0 ? 0 : inwards.from(farthest, Math.min(Double.MAX_VALUE, gaps[farthest]));
            int nearest = IntStream.range(0, count)
                    .filter(i -> inwards.sorted[i] < gaps[farthest])
                    .map(i -> relabelled.node(inwards.order[i]))
                    .filter(node -> roster.admits(node) && Arrays.binarySearch(problem.candidates(), node) >= 0)
                    .findFirst()
                    .orElse(-1);
            if (nearest < 0 && roster.isComplete()) {
                break;
            }
            int newcomer = nearest < 0 ? roster.joiners()[0] : nearest;
            roster.add(newcomer);
            Demand.join(outwards, relabelled.label(newcomer), gaps);
        }
        return roster.members();
    }

    /** The group of the least worst distance. */
    Solution tightest() {
        offer(problem.start());
        if (Double.isInfinite(least)) {
            return Solution.of(best);
        }
        listAllIfFew(radius);
        double low = least;
        while (isBelow(low * (1 + NEAR), radius) && budget.left() > steps / 3) {
            double tried = Double.isFinite(radius) ? (low + radius) / 2 : Double.MAX_VALUE;
            if (!cover(tried, RADIUS_SHARE * steps)) {
                prove(tried);
                low = listed.nextRadius(tried, radius);
            }
        }
        double unproved = Math.min(low, radius);
        for (int proofs = 0; proofs < MOST_PROOFS && isBelow(least * (1 + NEAR), unproved); proofs++) {
            double tried = (least + Math.min(Double.MAX_VALUE, unproved)) / 2;
            unproved = prove(tried) ? unproved : tried;
        }
        // What is left goes to the radius just below the best, for as long as that succeeds.
        boolean goesOn = true;
        while (goesOn && isBelow(least, radius) && budget.left() > 0) {
            double tried = Math.min(Double.MAX_VALUE, radius * (1 - 10 * RelabelledGraph.TIE));
            goesOn = !prove(tried) && cover(tried, budget.left());
        }
        budget.finish();
        return Double.isFinite(radius)
                ? Solution.of(best).withBound(0 - (isBelow(least, radius) ? least : radius))
                : Solution.of(best);
    }

    /** The cheapest group that leaves no node beyond a radius. */
    Solution cheapest(double wanted) {
        if (least > ListedNodes.tied(wanted)) {
            return Solution.of(best).missingTarget();
        }
        boolean isWhole = listAllIfFew(wanted);
        int[] start = problem.start();
        double leastCost = 0;
        // Short searches find the nodes that matter. A long one then makes the cover cheap, and may miss a few more.
        for (double share = isWhole ? 0.4 : 0; ; ) {
            SetSystem system = listed.within(wanted);
            double allowed = Math.max(share * steps, 100.0 * system.itemsOf().arcCount() + 1e5);
            Solution found = FullCover.cheapest(
                    system, problem.withStart(start), allowed, share > 0 ? options : options.locally());
            if (found.missesTarget()) {
                return found;
            }
            leastCost = Math.max(leastCost, found.leastCost());
            start = found.members();
            boolean isCover = !listMissed(start, wanted, wanted);
            if (isCover
                    && (best.length == 0
                            || problem.limits().costs().of(start)
                                    < problem.limits().costs().of(best))) {
                best = start;
            }
            budget.spend(allowed);
            if (isCover
                    && (isWhole
                            || budget.left() < 0
                            || !Solution.beats(problem.limits().costs().of(best), leastCost))) {
                budget.finish();
                return Solution.of(best).withLeastCost(leastCost);
            }
            share = isCover ? 0.1 : 0;
        }
    }

    private static boolean isBelow(double one, double other) {
        return ListedNodes.tied(one) < other;
    }

    private double passSteps() {
        return 20.0 * relabelled.nodeCount() + 2.0 * relabelled.out().arcCount();
    }

    /** Lists every node if a few of them suggest that this is cheap, and says whether it did. */
    private boolean listAllIfFew(double most) {
        int[] shuffled = Arrays.stream(
                        SourceSampler.drawSources(relabelled.nodeCount(), relabelled.nodeCount(), options.seed()))
                .filter(demand::counts)
                .toArray();
        double taken = 0;
        for (int i = 0; i < shuffled.length; i++) {
            double scale = (double) shuffled.length / Math.max(1, i);
            if (i >= PILOT_NODES
                    && (scale * (double) listed.entries() > options.steps(LISTING_ALL) || scale * taken > steps / 4)) {
                return false;
            }
            double cost = listed.list(shuffled[i], most);
            taken += cost;
            budget.spend(cost);
        }
        return true;
    }

    /** Looks for a group within a radius, for about so many steps, and says whether it found one. */
    private boolean cover(double tried, double allowed) {
        double stop = budget.left() - allowed;
        int[] start = best;
        do {
            Optional<int[]> found = new SetCovering(listed.within(tried), problem.withStart(start), random, options)
                    .any(budget.left() - stop, budget);
            if (found.isEmpty()) {
                return false;
            }
            start = found.get();
            if (!listMissed(start, tried, radius)) {
                double before = radius;
                offer(start);
                return radius < before;
            }
        } while (budget.left() > stop);
        return false;
    }

    /** Tries to show that a radius is too small, and says whether it did. */
    private boolean prove(double tried) {
        budget.spend(RADIUS_SHARE * steps / 2);
        boolean isTooSmall = FullCover.isImpossible(listed.within(tried), problem, RADIUS_SHARE * steps, options);
        least = isTooSmall ? Math.max(least, listed.nextRadius(tried, radius)) : least;
        return isTooSmall;
    }

    /** Fills up a group, and keeps it if it is the best so far. */
    private void offer(int[] members) {
        int[] filled = farthestFirst(demand, problem, members);
        double worst = demand.worst(demand.distancesFrom(problem.with(filled)));
        budget.spend(3 * passSteps());
        if (best.length == 0 || worst < radius) {
            best = filled;
            radius = worst;
        }
    }

    /**
     * Lists some nodes that a group leaves beyond a radius, and says whether there were any. They are taken farthest
     * first, each as if it then joined the group, so that they lie apart.
     */
    private boolean listMissed(int[] members, double tried, double most) {
        double[] gaps = demand.distancesFrom(problem.with(members));
        LocalSearch search = LocalSearch.on(relabelled.out());
        double allowed = ListedNodes.tied(ListedNodes.tied(tried));
        int count = 0;
        for (; count < Math.max(FEWEST_LISTED, members.length) && demand.worst(gaps) > allowed; count++) {
            int farthest = demand.farthest(gaps);
            budget.spend(listed.list(farthest, most) + 3.0 * gaps.length);
            Demand.join(search, farthest, gaps);
        }
        budget.spend(passSteps());
        return count > 0;
    }
}
