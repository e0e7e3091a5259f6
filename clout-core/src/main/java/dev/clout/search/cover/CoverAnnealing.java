package dev.clout.search.cover;

import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Simulated annealing of a group in a {@link Cover}, by moves that add, drop or swap one player. The count and the teams
 * hold throughout. A budget or a target does not, since the way from one good group to the next mostly leads across it.
 * Money has a rate in worth instead, which rises while the group spends too much, and straying far is charged extra (an
 * augmented Lagrangian). The best group on the right side is kept. For one run.
 */
final class CoverAnnealing {
    /** The rate and the temperature are set anew this many times. */
    private static final int ROUNDS = 400;

    /** At an effort of 1, a run tries each player that it draws from about this often at most. */
    private static final int MOST_SWEEPS = 1000;

    /** The first temperature is drawn from this range, and falls to the last. All are shares of a usual member's loss. */
    private static final double LEAST_HEAT = 0.03;

    private static final double MOST_HEAT = 0.3;
    private static final double COLD = 0.004;

    /** The most that the logarithm of the rate changes in a round. */
    private static final double RATE_CHANGE = 0.03;

    /** Of the outsiders tried, this share is drawn from all the candidates, and the rest from the promising ones. */
    private static final double EXPLORING = 0.25;

    private static final double LEAST_PROMISING_SHARE = 1e-4;

    private final CoverGroup group;
    private final Cover cover;
    private final Roster roster;
    private final Problem problem;
    private final Costs costs;
    private final SplittableRandom random;
    private final int[] promising;
    private final IntToDoubleFunction refunds = this::refund;

    /** What a usual member costs, and what the group would lose with it. */
    private final double usualCost;

    private final double usualLoss;

    /** Straying this far from the budget, in money, doubles the rate. */
    private final double width;

    private double rate;
    private double worth;
    private int newcomer;

    private int[] best;
    private double bestWorth;
    private double bestCost;

    /** Starts from the present group, which the goal must allow. {@code shares} says who is promising. */
    CoverAnnealing(CoverGroup group, Problem problem, double[] shares, SplittableRandom random) {
        this.group = group;
        this.problem = problem;
        this.random = random;
        cover = group.cover;
        roster = group.roster;
        costs = problem.limits().costs();
        best = roster.members();
        worth = cover.worth();
        bestWorth = worth;
        bestCost = roster.cost();
        promising = Arrays.stream(problem.candidates())
                .filter(player ->
                        shares[player] > LEAST_PROMISING_SHARE || roster.group().get(player))
                .toArray();
        usualCost = Math.max(costs.divisor(best[0]) * 1e-9, bestCost / best.length);
        double[] promises = Arrays.stream(best)
                .mapToDouble(member -> problem.promise(member, cover.loss(member)))
                .sorted()
                .toArray();
        double low = Math.max(Double.MIN_NORMAL, promises[promises.length / 10]);
        rate = problem.weighsCosts() ? low : 0;
        usualLoss = problem.weighsCosts() ? low * usualCost : low;
        width = usualCost * StrictMath.pow(16, random.nextDouble()) * 2;
    }

    /** The best group that the goal allows among those met in about so many steps. */
    int[] run(double steps, double effort, Budget budget) {
        double heat = LEAST_HEAT * StrictMath.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
        double mostMoves =
                Math.sqrt(effort) * MOST_SWEEPS * (promising.length + EXPLORING * problem.candidates().length) / ROUNDS;
        for (int round = 0; round < ROUNDS; round++) {
            double temperature = usualLoss * heat * StrictMath.pow(COLD / heat, (double) round / ROUNDS);
            double spent = 0;
            double excess = 0;
            int moves = 0;
            for (; spent < steps / ROUNDS && moves < mostMoves; moves++) {
                move(temperature * random.nextExponential());
                excess += excess(worth, roster.cost());
                spent += 30 + cover.takeSteps();
            }
            rate *= StrictMath.exp(
                    Math.max(-RATE_CHANGE, Math.min(RATE_CHANGE, excess / Math.max(1, moves) / width / 4)));
            worth = moves > cover.items() ? cover.worth() : worth;
            budget.spend(spent);
        }
        return best;
    }

    /** The money that a group spends beyond the budget, or beyond what the target takes. */
    private double excess(double worth, double cost) {
        if (problem.target().isPresent()) {
            return (worth - problem.target().getAsDouble()) / rate;
        }
        return problem.limits().hasBudget() ? cost - problem.limits().budget() : 0;
    }

    /** What a change of worth and of cost is worth to the search. */
    private double merit(double gain, double price) {
        double before = excess(worth, roster.cost());
        double after = excess(worth + gain, roster.cost() + price);
        return gain - rate * (price + (after * after - before * before) / (2 * width));
    }

    private double refund(int member) {
        return roster.hasPlaceFor(newcomer, member) ? rate * costs.of(member) : Double.NEGATIVE_INFINITY;
    }

    /** Tries one move, and makes it unless it loses more than the slack. */
    private void move(double slack) {
        int[] pool = random.nextDouble() < EXPLORING ? problem.candidates() : promising;
        int player = pool[random.nextInt(pool.length)];
        if (roster.group().get(player)) {
            double loss = cover.loss(player);
            if (roster.size() > problem.limits().fewest() && merit(-loss, -costs.of(player)) > -slack) {
                group.remove(player);
                changed(-loss);
            }
            return;
        }
        newcomer = player;
        Cover.Swap swap = cover.bestSwap(player, anyReplaceable(player), refunds);
        double bySwap = merit(swap.gain(), costs.of(player) - costs.of(swap.leaving()));
        double byAdding =
                roster.hasPlaceFor(player) ? merit(swap.gainAlone(), costs.of(player)) : Double.NEGATIVE_INFINITY;
        if (Math.max(bySwap, byAdding) > -slack) {
            group.add(player);
            if (bySwap >= byAdding) {
                group.remove(swap.leaving());
            }
            changed(bySwap >= byAdding ? swap.gain() : swap.gainAlone());
        }
    }

    /** A random member whose place an outsider could take. */
    private int anyReplaceable(int player) {
        int place = random.nextInt(roster.size());
        while (!roster.hasPlaceFor(player, roster.member(place))) {
            place = place + 1 == roster.size() ? 0 : place + 1;
        }
        return roster.member(place);
    }

    private void changed(double gain) {
        worth += gain;
        if (problem.limits().affords(roster.cost()) && problem.prefers(worth, roster.cost(), bestWorth, bestCost)) {
            best = roster.members();
            bestWorth = worth;
            bestCost = roster.cost();
        }
    }
}
