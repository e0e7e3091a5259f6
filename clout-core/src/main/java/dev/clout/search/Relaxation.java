package dev.clout.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The best that a goal allows if worths simply add up: each player has a price, and a group is worth a base plus its
 * members' prices. Where that overstates every group's worth, the result bounds the real problem.
 *
 * <p>A count and teams are met by taking the highest prices that they allow. Money makes it a knapsack, which is solved
 * in fractions: each unit of cost is charged at a rate, and the rate is moved to where the groups that are best just
 * above and just below it lie on either side of the budget or target (Eisner and Severance 1976). The bound is true at
 * any rate.
 *
 * @param players those that are taken, wholly or in part
 * @param shares how much of each, from 0 to 1
 * @param bound no group is worth more. Under a target, minus the least cost instead, so that lower is always tighter
 * @param rate the worth that one unit of {@code bound} stands for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Relaxation(int[] players, double[] shares, double bound, double rate) {
    private static final int MOST_RATES = 40;

    /** There is a price for each player listed. Of equal prices, the first is taken. */
    public static Relaxation of(Problem problem, int[] players, double[] prices, double base) {
        if (problem.isPlainCount() && problem.target().isEmpty()) {
            int[] places = Largest.among(IntStream.range(0, players.length).toArray(), prices, problem.limits.most());
            double[] whole = new double[places.length];
            Arrays.fill(whole, 1);
            return new Relaxation(
                    Arrays.stream(places).map(place -> players[place]).toArray(),
                    whole,
                    base + Market.sum(prices, places),
                    1);
        }
        double[] costs = new double[players.length];
        Arrays.setAll(costs, place -> problem.limits.costs().of(players[place]));
        Market market = new Market(problem, players, prices, costs, new double[players.length], base);
        Basket free = market.bestAt(0);
        if (problem.target().isPresent() && !market.isBeyond(free)) {
            return market.mix(free, free, 1, Double.NEGATIVE_INFINITY, 1);
        }
        return market.isBeyond(free) ? market.balance(free) : market.mix(free, free, 1, base + free.price, 1);
    }

    /** Whether no player is taken in part. */
    public boolean isWhole() {
        return Arrays.stream(shares).allMatch(share -> share == 1);
    }

    /** Some places in the list of players, with the sums of their prices and of their costs. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Basket(int[] places, double price, double cost) {
        double surplus(double rate) {
            return price - rate * cost;
        }
    }

    /** The arrays are by place in the list of players. {@code surplus} is scratch space. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Market(
            Problem problem, int[] players, double[] prices, double[] costs, double[] surplus, double base) {
        /** What the prices must add up to under a target, less what counts as rounding. */
        double needed() {
            double target = problem.target().getAsDouble();
            return target - Solution.TIE * Math.abs(target) - base;
        }

        /** Whether a basket meets the target, or else passes the budget. */
        boolean isBeyond(Basket basket) {
            return problem.target().isPresent() ? basket.price >= needed() : !problem.limits.affords(basket.cost);
        }

        Relaxation balance(Basket free) {
            Basket over = free;
            Basket under = new Basket(new int[0], 0, 0);
            double rate = 0;
            double left = 0;
            for (int tried = 0; tried < MOST_RATES && over.cost > under.cost && over.price > under.price; tried++) {
                rate = (over.price - under.price) / (over.cost - under.cost);
                Basket best = bestAt(rate);
                left = best.surplus(rate);
                if (left <= under.surplus(rate) + Solution.TIE * over.price) {
                    break;
                }
                if (isBeyond(best)) {
                    over = best;
                } else {
                    under = best;
                }
            }
            if (problem.target().isEmpty()) {
                double budget = problem.limits.budget();
                double bound = base + (rate == 0 ? free.price : left + rate * budget);
                return mix(over, under, (budget - under.cost) / (over.cost - under.cost), bound, 1);
            }
            return rate == 0
                    ? mix(over, over, 1, 0, 1)
                    : mix(
                            over,
                            under,
                            (needed() - under.price) / (over.price - under.price),
                            (left - needed()) / rate,
                            rate);
        }

        /** The group of most price less cost at this rate, within the count and the teams. */
        Basket bestAt(double rate) {
            Limits limits = problem.limits;
            int[] places = new int[players.length];
            int count = 0;
            for (int place = 0; place < players.length; place++) {
                surplus[place] = prices[place] - rate * costs[place];
                places[count] = place;
                count += surplus[place] > 0 || limits.isOneSize() ? 1 : 0;
            }
            places = limits.hasTeams() ? bestOfEachTeam(Arrays.copyOf(places, count)) : Arrays.copyOf(places, count);
            if (limits.isOneSize() || places.length > limits.most()) {
                places = Largest.among(places, surplus, limits.most());
            }
            return new Basket(places, sum(prices, places), sum(costs, places));
        }

        /** With Kahan's correction, so that the rounding errors of a large basket stay within a bound's slack. */
        private static double sum(double[] numbers, int[] places) {
            DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
            for (int place : places) {
                sum.accept(numbers[place]);
            }
            return sum.getSum();
        }

        private int[] bestOfEachTeam(int[] places) {
            int[] teamOf = problem.limits.teamOf();
            int[] taken = new int[teamOf.length];
            DoubleArrays.radixSortIndirect(places, surplus, true);
            int count = places.length;
            for (int i = places.length - 1; i >= 0; i--) {
                if (taken[teamOf[players[places[i]]]]++ < problem.limits.perTeam()) {
                    places[--count] = places[i];
                }
            }
            return Arrays.copyOfRange(places, count, places.length);
        }

        /** So much of one basket, and the rest of another. */
        Relaxation mix(Basket one, Basket other, double part, double bound, double rate) {
            double share = Math.max(0, Math.min(1, part));
            double[] byPlace = new double[players.length];
            IntArrayList places = new IntArrayList();
            for (int i = 0; share > 0 && i < one.places.length; i++) {
                byPlace[one.places[i]] = share;
                places.add(one.places[i]);
            }
            for (int i = 0; share < 1 && i < other.places.length; i++) {
                int place = other.places[i];
                if (byPlace[place] == 0) {
                    places.add(place);
                }
                byPlace[place] = byPlace[place] == 0 ? 1 - share : 1;
            }
            return new Relaxation(
                    places.intStream().map(place -> players[place]).toArray(),
                    places.intStream().mapToDouble(place -> byPlace[place]).toArray(),
                    bound,
                    rate);
        }
    }
}
