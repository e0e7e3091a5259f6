package dev.clout.game.coalition;

import dev.clout.family.marginal.Sampler;
import dev.clout.game.Ranking;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A game on ordered coalitions, and its value after Nowak and Radzik (1994): the mean, over all orders of arrival, of
 * v(those before i, then i) − v(those before i). Where order does not matter, that is the Shapley value.
 *
 * <p>Nowak and Radzik, <i>The Shapley Value for n-Person Games in Generalized Characteristic Function Form</i>, 1994.
 *
 * <p>Up to 10 players, every ordered coalition is enumerated, about e·n! of them. Beyond, orders are sampled.
 */
public final class OrderedGame {
    private static final int EXACT_LIMIT = 10;

    private final OrderedWorth worth;

    private OrderedGame(OrderedWorth worth) {
        this.worth = worth;
    }

    public static OrderedGame of(OrderedWorth worth) {
        return new OrderedGame(worth);
    }

    /** The Nowak-Radzik value of the players, who are numbered from 0 in the list's order, on all cores. */
    public Ranking nowakRadzik(List<String> players) {
        return rank(players, Semivalue.shapley(), Options.defaults());
    }

    /** The same mean, with {@code value} weighing the number of players who come before. */
    public Ranking rank(List<String> players, Semivalue value, Options options) {
        List<String> names = List.copyOf(players);
        OrderedMarginals game = new OrderedMarginals(names.size(), worth);
        if (names.size() > EXACT_LIMIT || options.samples().isPresent()) {
            return Sampler.rank(names, game, List.of(value), options).get(0);
        }
        Tally tally = options.run("enumerating orders", new Orders(game, value));
        return Ranking.exact(
                names, IntStream.range(0, names.size()).mapToDouble(tally::get).toArray());
    }

    /** A block is the orders that start with one player. */
    private record Orders(OrderedMarginals game, Semivalue value) implements Job<Tally> {
        @Override
        public int blocks() {
            return game.players();
        }

        @Override
        public Worker<Tally> newWorker() {
            return new OrderWalk(game, value);
        }

        @Override
        public Tally merge(Tally left, Tally right) {
            return left.absorb(right);
        }
    }

    private static final class OrderWalk implements Job.Worker<Tally> {
        private final OrderedMarginals game;
        private final int[] order;
        private final double[] chances;
        private final Tally tally;

        OrderWalk(OrderedMarginals game, Semivalue value) {
            int n = game.players();
            this.game = game;
            order = new int[n];
            tally = new Tally(n);
            chances = value.sizeWeights(n);
            double sequences = 1;
            for (int size = 1; size < n; size++) {
                sequences *= n - size;
                chances[size] /= sequences;
            }
        }

        @Override
        public void run(int first) {
            arrive(first, 0, 0, 0);
        }

        private void arrive(int player, int size, int present, double before) {
            order[size] = player;
            double after = game.worthOf(Arrays.copyOf(order, size + 1));
            tally.add(player, chances[size] * (after - before));
            int nowPresent = present | 1 << player;
            for (int next = 0; next < order.length; next++) {
                if ((nowPresent >> next & 1) == 0) {
                    arrive(next, size + 1, nowPresent, after);
                }
            }
        }

        @Override
        public Tally result() {
            return tally;
        }
    }
}
