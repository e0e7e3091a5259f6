package dev.clout.search.cover;

import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a group within some limits that covers every item of a {@link SetSystem}, by local search with weights on
 * the items (Gao, Yao, Weise and Li 2015). Each move adds the best player for a random uncovered item, and drops the
 * least useful members until the limits hold again. Items that stay uncovered grow heavier, which drives the search out
 * of any local optimum. For one thread.
 */
public final class SetCovering {
    /** In a larger group, the member to drop is the least useful of this many random ones. */
    private static final int MEMBERS_COMPARED = 200;

    /** At an effort of 1, the search gives up after this many moves for each item without finding a cover. */
    private static final int PATIENCE = 1000;

    private static final int NOBODY = -1;

    private final CompressedRows itemsOf;
    private final CompressedRows playersOf;
    private final Problem problem;
    private final Costs costs;
    private final Roster roster;
    private final SplittableRandom random;
    private final double effort;

    /** By item: its weight, how many members hold it, and the exclusive or of their numbers. */
    private final long[] weight;

    private final int[] holders;
    private final int[] owner;

    /** The uncovered items in no order, and the place of each in that list. */
    private final int[] uncovered;

    private final int[] placeOf;
    private int uncoveredCount;

    /** By player: the weight that an outsider would cover, or that only this member covers. */
    private final long[] score;

    private final double[] perCost;

    /** By player, the move at which it last joined or left. Of equal players, the one that has waited longest goes first. */
    private final long[] changedAt;

    /** By player: false from its leaving until one of its items changes, since coming back would only undo a move. */
    private final boolean[] mayReturn;

    private long moves;
    private double steps;

    /** The items are those of positive weight that no given player holds. It begins from the problem's start. */
    public SetCovering(SetSystem system, Problem problem, SplittableRandom random, Options options) {
        this.problem = problem;
        this.random = random;
        effort = options.effort();
        playersOf = system.openItems(problem);
        int players = system.itemsOf().nodeCount();
        int items = playersOf.nodeCount();
        itemsOf = playersOf.transposed(players);
        costs = problem.limits().costs();
        roster = new Roster(problem);
        weight = new long[items];
        Arrays.fill(weight, 1);
        holders = new int[items];
        owner = new int[items];
        uncovered = IntStream.range(0, items).toArray();
        placeOf = uncovered.clone();
        uncoveredCount = items;
        score = IntStream.range(0, players).mapToLong(itemsOf::degree).toArray();
        perCost = IntStream.range(0, players)
                .mapToDouble(player -> problem.promise(player, 1))
                .toArray();
        changedAt = new long[players];
        mayReturn = new boolean[players];
        Arrays.fill(mayReturn, true);
        steps = 6.0 * playersOf.arcCount() + 10.0 * players;
        for (int player : Roster.of(problem, problem.start()).members()) {
            add(player);
        }
    }

    /** The first cover that is found within the limits before the budget has fallen by so many steps. */
    public Optional<int[]> any(double allowed, Budget budget) {
        return within(problem.limits().budget(), budget.left() - allowed, budget);
    }

    /** The cheapest cover that is found below a cost, where none costs less than {@code leastCost}. */
    public Optional<int[]> cheapest(double below, double leastCost, double allowed, Budget budget) {
        double stop = budget.left() - allowed;
        Optional<int[]> best = Optional.empty();
        for (double cost = below; Solution.beats(cost, leastCost); cost = roster.cost()) {
            Optional<int[]> found = within(Math.min(problem.limits().budget(), costs.below(cost)), stop, budget);
            if (found.isEmpty()) {
                break;
            }
            best = found;
        }
        return best;
    }

    private Optional<int[]> within(double money, double stop, Budget budget) {
        if (IntStream.range(0, holders.length).anyMatch(item -> playersOf.degree(item) == 0)) {
            return Optional.empty();
        }
        double most = money * (1 + 1e-13);
        while (roster.cost() > most && roster.size() > 0) {
            remove(weakest(NOBODY, NOBODY));
        }
        for (double last = (double) moves + effort * PATIENCE * holders.length; uncoveredCount > 0; moves++) {
            if (steps > 1e5 || moves > last) {
                budget.spend(steps);
                steps = 0;
                if (budget.left() <= stop || moves > last) {
                    return Optional.empty();
                }
            }
            move(most);
        }
        for (int member : roster.members()) {
            if (score[member] == 0) {
                remove(member);
            }
        }
        budget.spend(steps);
        steps = 0;
        return Optional.of(roster.members());
    }

    private void move(double money) {
        int newcomer = strongest(uncovered[random.nextInt(uncoveredCount)], money);
        if (newcomer < 0) {
            return;
        }
        boolean needsPlace = !roster.hasPlaceFor(newcomer);
        int before = roster.size();
        if (needsPlace) {
            remove(weakest(newcomer, NOBODY));
        }
        add(newcomer);
        while (roster.cost() > money) {
            remove(weakest(NOBODY, newcomer));
        }
        // While there is room, the moves are a greedy start, which says nothing of which items are hard.
        for (int i = 0; i < uncoveredCount && roster.size() <= before; i++) {
            weight[uncovered[i]]++;
            credit(uncovered[i], 1);
        }
    }

    /** The best of an item's players that the money buys; −1 if there is none. */
    private int strongest(int item, double money) {
        int best = -1;
        double bestUse = Double.NEGATIVE_INFINITY;
        for (int i = playersOf.start(item), end = playersOf.end(item); i < end; i++) {
            int player = playersOf.neighbour(i);
            double use = mayReturn[player] ? (double) score[player] * perCost[player] : -1;
            if ((use > bestUse || (use == bestUse && changedAt[player] < changedAt[best]))
                    && costs.of(player) <= money) {
                best = player;
                bestUse = use;
            }
        }
        steps += 50 + 2 * playersOf.degree(item);
        return best;
    }

    /** The least useful member, other than {@code kept}, whose place {@code outsider} could take. Either may be nobody. */
    private int weakest(int outsider, int kept) {
        int size = roster.size();
        int weakest = -1;
        double leastUse = Double.POSITIVE_INFINITY;
        int place = random.nextInt(size);
        int seen = 0;
        for (; seen < size && (seen < MEMBERS_COMPARED || weakest < 0); seen++) {
            int member = roster.member(place);
            place = place + 1 == size ? 0 : place + 1;
            // The last newcomer stays if any other member can go.
            double use = changedAt[member] == moves - 1 && moves > 1
                    ? Double.MAX_VALUE
                    : (double) score[member] * perCost[member];
            if ((use < leastUse || (use == leastUse && changedAt[member] < changedAt[weakest]))
                    && member != kept
                    && (outsider < 0 || roster.hasPlaceFor(outsider, member))) {
                weakest = member;
                leastUse = use;
            }
        }
        steps += 3 * seen + size / 4.0;
        return weakest;
    }

    private void add(int player) {
        roster.add(player);
        changedAt[player] = moves;
        long covered = score[player];
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            int item = itemsOf.neighbour(i);
            if (holders[item] == 0) {
                credit(item, -weight[item]);
                uncovered[placeOf[item]] = uncovered[--uncoveredCount];
                placeOf[uncovered[uncoveredCount]] = placeOf[item];
            } else if (holders[item] == 1) {
                score[owner[item]] -= weight[item];
            }
            holders[item]++;
            owner[item] ^= player;
        }
        score[player] = covered;
        steps += 2 * itemsOf.degree(player);
    }

    private void remove(int member) {
        roster.remove(member);
        changedAt[member] = moves;
        score[member] = 0;
        for (int i = itemsOf.start(member), end = itemsOf.end(member); i < end; i++) {
            int item = itemsOf.neighbour(i);
            owner[item] ^= member;
            if (--holders[item] == 0) {
                credit(item, weight[item]);
                placeOf[item] = uncoveredCount;
                uncovered[uncoveredCount++] = item;
                for (int k = playersOf.start(item); k < playersOf.end(item); k++) {
                    mayReturn[playersOf.neighbour(k)] = true;
                }
            } else if (holders[item] == 1) {
                score[owner[item]] += weight[item];
            }
        }
        mayReturn[member] = false;
        steps += 2 * itemsOf.degree(member);
    }

    /** Changes the scores of all an item's players. */
    private void credit(int item, long change) {
        for (int i = playersOf.start(item), end = playersOf.end(item); i < end; i++) {
            score[playersOf.neighbour(i)] += change;
        }
        steps += 4 + playersOf.degree(item);
    }
}
