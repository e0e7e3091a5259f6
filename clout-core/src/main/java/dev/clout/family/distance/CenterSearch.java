package dev.clout.family.distance;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Costs;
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

    /** A cover gets this share where it must also find out which nodes to list. */
    private static final double LISTING_SHARE = 0.2;

    /** Bisection ends when the two radii are within this share of each other. */
    private static final double NEAR = 0.004;

    /** Under a target, each cover is first sought for this share less than the last. */
    private static final double FIRST_CUT = 0.15;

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
    private boolean isAllListed;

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
     * A group of open size stops where that would bring the farthest node no nearer, or at a radius that is enough.
     */
    static int[] farthestFirst(Demand demand, Problem problem, int[] members, double enough) {
        RelabelledGraph relabelled = demand.relabelled();
        Roster roster = Roster.of(problem, members);
        double[] gaps = demand.distancesFrom(roster.group());
        LocalSearch outwards = LocalSearch.on(relabelled.out());
        LocalSearch inwards = LocalSearch.on(relabelled.in());
        while (!roster.isFull() && !(roster.isComplete() && demand.worst(gaps) <= ListedNodes.tied(enough))) {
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
        isAllListed = listAllIfFew(radius);
        double low = least;
        while (isBelow(low * (1 + NEAR), radius) && budget.left() > steps / 3) {
            double tried = Double.isFinite(radius) ? (low + radius) / 2 : Double.MAX_VALUE;
            if (!improve(tried, (isAllListed ? RADIUS_SHARE : LISTING_SHARE) * steps)) {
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
            boolean mayProve = isAllListed || tried <= unproved;
            goesOn = !(mayProve && prove(tried)) && improve(tried, budget.left());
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
        if (listAllIfFew(wanted)) {
            return FullCover.cheapest(listed.within(wanted), problem, steps / 2, options);
        }
        Costs costs = problem.limits().costs();
        best = farthestFirst(demand, problem, problem.start(), wanted);
        Optional<int[]> found =
                listMissed(best, wanted, wanted) ? cover(problem, wanted, wanted, steps / 2) : Optional.of(best);
        if (found.isEmpty()) {
            return Solution.of(best).missingTarget();
        }
        // Farthest first spends far too much, so the budget falls quickly until a cover fails, and then by the least.
        for (double cut = FIRST_CUT; budget.left() > steps / 4 && (found.isPresent() || cut > 0); ) {
            cut = found.isPresent() ? cut : 0;
            best = found.orElse(best);
            double cost = costs.of(best);
            Problem cheaper = problem.withBudget(Math.max(0, Math.min(costs.below(cost), (1 - cut) * cost)));
            found = cost == 0
                    ? Optional.empty()
                    : cover(cheaper, wanted, wanted, cut > 0 ? steps / 8 : budget.left() - steps / 4);
        }
        best = found.orElse(best);
        Solution onListed = FullCover.cheapest(listed.within(wanted), problem.withStart(best), steps / 4, options);
        budget.finish();
        boolean isCover = !onListed.missesTarget() && !listMissed(onListed.members(), wanted, wanted);
        return isCover && costs.of(onListed.members()) < costs.of(best)
                ? onListed
                : Solution.of(best).withLeastCost(onListed.leastCost());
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

    /** Looks for a group within a radius, for about so many steps, and says whether that bettered the best. */
    private boolean improve(double tried, double allowed) {
        double before = radius;
        cover(problem, tried, radius, allowed).ifPresent(this::offer);
        return radius < before;
    }

    /** A group that leaves no node beyond a radius, if so many steps find one. Nodes are listed up to {@code most}. */
    private Optional<int[]> cover(Problem within, double tried, double most, double allowed) {
        double stop = budget.left() - allowed;
        int[] start = best;
        do {
            Problem started = within.withStart(start);
            Optional<int[]> found = new SetCovering(covering(tried, started), started, random, options)
                    .any(budget.left() - stop, budget);
            if (found.isEmpty() || !listMissed(found.get(), tried, most)) {
                return found;
            }
            start = found.get();
        } while (budget.left() > stop);
        return Optional.empty();
    }

    /** The covering problem of a radius. Where only some nodes are listed, few candidates differ, and the rest are dropped. */
    private SetSystem covering(double tried, Problem within) {
        SetSystem system = listed.within(tried);
        if (isAllListed) {
            return system;
        }
        budget.spend(6.0 * system.itemsOf().arcCount() + passSteps());
        return Dominance.reduce(system, relabelled, within);
    }

    /** Tries to show that a radius is too small, and says whether it did. */
    private boolean prove(double tried) {
        budget.spend(RADIUS_SHARE * steps / 2);
        boolean isTooSmall = FullCover.isImpossible(covering(tried, problem), problem, RADIUS_SHARE * steps, options);
        least = isTooSmall ? Math.max(least, listed.nextRadius(tried, radius)) : least;
        return isTooSmall;
    }

    /** Fills up a group, and keeps it if it is the best so far. */
    private void offer(int[] members) {
        int[] filled = farthestFirst(demand, problem, members, 0);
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
