package dev.clout.search.cover;

import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;

/** A {@link Cover} and the {@link Roster} of its members, changed together by greedy choices and swaps. For one thread. */
final class CoverGroup {
    /** Sampled passes may miss a swap, so the descent ends only after this many in a row have found none. */
    private static final int FRUITLESS_PASSES = 2;

    final Cover cover;
    final Roster roster;
    private final Problem problem;
    private final Budget budget;

    /** {@code cover} holds only the given players. */
    CoverGroup(Cover cover, Problem problem, Budget budget) {
        this.cover = cover;
        this.problem = problem;
        this.budget = budget;
        roster = new Roster(problem);
    }

    void add(int player) {
        roster.add(player);
        cover.add(player);
    }

    void remove(int member) {
        roster.remove(member);
        cover.remove(member);
    }

    /** The members, ascending. */
    int[] members() {
        int[] members = roster.members();
        Arrays.sort(members);
        return members;
    }

    void moveTo(int[] group) {
        BitSet staying = problem.with(group);
        int[] before = members();
        for (int player : group) {
            if (!roster.group().get(player)) {
                add(player);
            }
        }
        for (int member : before) {
            if (!staying.get(member)) {
                remove(member);
            }
        }
    }

    /**
     * Adds members greedily while the goal has a use for them. Gains only fall as the group grows, so a candidate is
     * looked at again only when its old gain leads (Minoux 1978). Gains that are only estimates are renewed whenever the
     * group has doubled, and the best one seen will do if the steps run short.
     */
    void grow(double allowed) {
        int planned = problem.plannedSize();
        int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(planned) + 1;
        double worth = problem.target().isPresent() ? cover.worth() : 0;
        for (int[] joiners = roster.joiners(); joiners.length > 0 && wantsMore(worth); joiners = roster.joiners()) {
            double[] promises = cover.gainEstimates(allowed / 2 / rounds);
            budget.spend(cover.takeSteps());
            for (int player : joiners) {
                promises[player] = problem.promise(player, promises[player]);
            }
            IntHeapPriorityQueue waiting = new IntHeapPriorityQueue(
                    joiners,
                    (a, b) -> promises[a] == promises[b]
                            ? Integer.compare(a, b)
                            : Double.compare(promises[b], promises[a]));
            int renewal = cover.estimatesAreBounds() ? Integer.MAX_VALUE : Math.max(1, 2 * roster.size());
            while (roster.size() < renewal && wantsMore(worth) && skipToJoiner(waiting)) {
                int best = takeBest(
                        waiting,
                        promises,
                        worth,
                        cover.estimatesAreBounds() ? Double.POSITIVE_INFINITY : allowed / 2 / planned);
                if (promises[best] <= 0 && roster.isComplete()) {
                    if (problem.target().isEmpty() || waiting.isEmpty() || cover.estimatesAreBounds()) {
                        return;
                    }
                    continue;
                }
                worth += problem.target().isPresent() ? cover.gain(best) : 0;
                add(best);
                // A running sum carries the rounding errors of its start, which can be far larger than the target.
                worth = problem.target().isPresent() && (roster.size() < 8 || problem.isMet(worth))
                        ? cover.worth()
                        : worth;
            }
        }
    }

    private boolean wantsMore(double worth) {
        return !roster.isFull() && !(roster.isComplete() && problem.isMet(worth));
    }

    /** Drops those at the head of the queue that no longer fit, and says whether anybody is left. */
    private boolean skipToJoiner(IntHeapPriorityQueue waiting) {
        while (!waiting.isEmpty() && !roster.admits(waiting.firstInt())) {
            waiting.dequeueInt();
        }
        return !waiting.isEmpty();
    }

    private int takeBest(IntHeapPriorityQueue waiting, double[] promises, double worth, double allowed) {
        IntArrayList seen = new IntArrayList();
        // What a player adds beyond the target is of no use.
        double useful = problem.target().isPresent()
                ? Math.max(Double.MIN_NORMAL, problem.target().getAsDouble() - worth)
                : Double.POSITIVE_INFINITY;
        int best = waiting.firstInt();
        double taken = 0;
        do {
            int player = waiting.dequeueInt();
            promises[player] = problem.promise(player, Math.min(useful, cover.gain(player)));
            best = promises[player] > promises[best] || (promises[player] == promises[best] && player < best)
                    ? player
                    : best;
            seen.add(player);
            double cost = cover.takeSteps();
            taken += cost;
            budget.spend(cost);
        } while (skipToJoiner(waiting)
                && waiting.comparator().compare(waiting.firstInt(), best) < 0
                && taken < allowed);
        seen.rem(best);
        seen.forEach(waiting::enqueue);
        return best;
    }

    /** Drops members that add nothing, and those that a target does not need, the least useful for their cost first. */
    void trim() {
        if (problem.limits().isOneSize()) {
            return;
        }
        int[] members = roster.members();
        double[] dispensable = Arrays.stream(members)
                .mapToDouble(member -> cover.loss(member) > 0
                        ? -problem.promise(member, cover.loss(member))
                        : problem.limits().costs().of(member))
                .toArray();
        double worth = cover.worth();
        for (int member : Largest.players(members, dispensable, members.length)) {
            double loss = cover.loss(member);
            if (roster.size() > 1 && (problem.isMet(worth - loss) || !Solution.beats(worth, worth - loss))) {
                remove(member);
                worth -= loss;
            }
        }
        budget.spend(cover.takeSteps());
    }

    /** Swaps until no swap gains, or so many steps are taken. A pass that proposes swaps takes {@code passSteps} at most. */
    void descend(double allowed, double passSteps) {
        double stop = budget.left() - allowed;
        for (int fruitless = 0; fruitless < FRUITLESS_PASSES && budget.left() > stop; fruitless++) {
            int[] proposals = cover.swapProposals(passSteps);
            budget.spend(cover.takeSteps());
            double worth = cover.worth();
            for (int i = 0; i < proposals.length && budget.left() > stop; i++) {
                if (!roster.group().get(proposals[i]) && swapIn(proposals[i], worth)) {
                    fruitless = -1;
                }
                budget.spend(cover.takeSteps());
            }
            if (proposals.length == 0) {
                return;
            }
        }
    }

    private boolean swapIn(int player, double worth) {
        Cover.Swap swap = cover.bestSwap(player);
        if (!mayReplace(player, swap.leaving())) {
            int weakest = weakestReplaceable(player);
            if (weakest < 0) {
                return false;
            }
            swap = cover.bestSwap(player, weakest, member -> mayReplace(player, member) ? 0 : Double.NEGATIVE_INFINITY);
        }
        boolean gains = Solution.beats(worth + swap.gain(), worth);
        if (gains) {
            add(player);
            remove(swap.leaving());
        }
        return gains;
    }

    /** Under a target, a swap is to free some worth at no higher cost, so that {@link #trim} can drop a member. */
    private boolean mayReplace(int player, int member) {
        Costs costs = problem.limits().costs();
        return roster.admits(player, member) && (problem.target().isEmpty() || costs.of(player) <= costs.of(member));
    }

    private int weakestReplaceable(int player) {
        int weakest = -1;
        for (int place = 0; place < roster.size(); place++) {
            int member = roster.member(place);
            weakest = mayReplace(player, member) && (weakest < 0 || cover.loss(member) < cover.loss(weakest))
                    ? member
                    : weakest;
        }
        budget.spend(3.0 * roster.size());
        return weakest;
    }
}
