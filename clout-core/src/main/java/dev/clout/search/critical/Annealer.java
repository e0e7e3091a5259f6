package dev.clout.search.critical;

import dev.clout.search.Budget;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing of a set of removed nodes. The set may grow and shrink: what it costs is charged at a price, in
 * pairs, which rises and falls so as to hold the cost near the amount wanted. A move removes a node, puts one back, or
 * swaps one for a node beside it, which shifts a wall between two parts.
 *
 * <p>Cutting off a dense part takes many removals that gain nothing one by one. So a run starts with too many, where
 * such walls already stand, and lets the weakest fall as the price rises. One thread's scratch space.
 */
final class Annealer {
    /** The price and the temperature are set anew this many times. */
    private static final int ROUNDS = 1000;

    /** The last temperature, as a share of the price. */
    private static final double COLD = 0.02;

    /** The most that the logarithm of the price changes in a round. */
    private static final double PRICE_CHANGE = 0.03;

    /** A search for a piece that is cut off scans this many arcs; half as often twice as many, and so on. */
    private static final int LEAST_ARCS = 32;

    private static final int MOST_DOUBLINGS = 10;

    /** Of eight moves, so many try a removal, and so many a swap. The rest try to put a node back. */
    private static final int REMOVALS = 2;

    private static final int SWAPS = 4;

    /** A node is drawn for removal in proportion to its degree less one, up to this. */
    private static final int MOST_DRAWS = 8;

    /** The parts are made exact, and a wall may fall, after this many times the steps of one pass over the graph. */
    private static final int PASSES_BETWEEN_TIDYING = 30;

    /** Quantiles of the exponential distribution. A move is accepted if it loses less than a random one times the temperature. */
    private static final double[] LUCK = IntStream.range(0, 1 << 12)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << 12)))
            .toArray();

    final Fragments left;
    private final Network network;
    private final CompressedRows rows;
    private final Walls walls;
    private final boolean[] isRemovable;
    private final int[] draws;
    private final double wanted;
    private double price;
    private double temperature;
    private int[] best = new int[0];
    private double bestPairs;

    /**
     * How one run goes.
     *
     * @param price the first price
     * @param heat the first temperature, as a share of the price
     * @param shrinking the share of the run in which the set shrinks to the cost wanted
     */
    record Schedule(double price, double heat, double shrinking, double steps) {}

    Annealer(Network network, double wanted) {
        this.network = network;
        this.wanted = wanted;
        rows = network.rows();
        left = new Fragments(network);
        walls = new Walls(rows, left);
        isRemovable = new boolean[network.nodeCount()];
        IntArrayList drawn = new IntArrayList();
        for (int node : network.removable()) {
            isRemovable[node] = true;
            for (int i = Math.max(1, Math.min(MOST_DRAWS, rows.degree(node) - 1)); i > 0; i--) {
                drawn.add(node);
            }
        }
        draws = drawn.toIntArray();
    }

    /** Puts back the least useful nodes, in an order with some noise, until the rest cost this much. Returns the last one's {@link #pairsForCost}. */
    double regrow(double amount, SplittableRandom random) {
        double[] keys = new double[network.nodeCount()];
        double[] noise = new double[keys.length];
        int[] nodes = left.removed();
        for (int node : nodes) {
            noise[node] = random.nextDouble(1, 1.3);
            keys[node] = noise[node] * pairsForCost(node);
        }
        IntHeapPriorityQueue waiting = new IntHeapPriorityQueue(nodes, (a, b) -> Double.compare(keys[a], keys[b]));
        double last = 0;
        while (left.spent > amount) {
            int node = waiting.dequeueInt();
            last = pairsForCost(node);
            // In a giant component every node's pairs creep up all the time, so only a clear rise sends a node back.
            if (noise[node] * last > 1.1 * keys[node]) {
                keys[node] = noise[node] * last;
                waiting.enqueue(node);
            } else {
                left.putBack(node);
            }
        }
        return last;
    }

    /** The pairs that a removed node keeps apart, for its cost. Of equal nodes, the one with fewer neighbours should go back first. */
    private double pairsForCost(int node) {
        return (left.pairsOnReturn(node, Double.MAX_VALUE) + 1e-3 * rows.degree(node)) / left.cost[node];
    }

    /** The best set of at most the cost wanted that a run from the present one meets. */
    Removal anneal(Schedule schedule, SplittableRandom random, Budget budget) {
        price = Math.max(schedule.price, 0.5);
        bestPairs = Double.POSITIVE_INFINITY;
        long first = left.steps;
        double surplus = Math.max(0, left.spent - wanted);
        long nextTidying = 0;
        for (int round = 1; round <= ROUNDS && bestPairs > 0; round++) {
            double time = (double) round / ROUNDS;
            double early = Math.max(0, 1 - time / schedule.shrinking);
            double aim = wanted + surplus * early * early;
            temperature = price * (schedule.heat + (COLD - schedule.heat) * time);
            double excess = 2 * (move(first + (long) (time * schedule.steps), random) - aim) / Math.sqrt(aim);
            price *= StrictMath.exp(PRICE_CHANGE * Math.max(-1, Math.min(1, excess)));
            if (left.steps > nextTidying) {
                left.relabel();
                walls.dropWeakest(price);
                keepIfBest();
                nextTidying = left.steps + PASSES_BETWEEN_TIDYING * ((long) network.nodeCount() + rows.arcCount());
            }
            budget.spend(schedule.steps / ROUNDS);
        }
        left.relabel();
        regrow(wanted, random);
        keepIfBest();
        left.reset(best);
        return new Removal(best, left.pairs, price);
    }

    /** Makes moves until so many steps have been taken, and returns the mean cost of the set meanwhile. */
    private double move(long until, SplittableRandom random) {
        double costs = left.spent;
        long moves = 1;
        for (; left.steps < until; moves++) {
            // One draw gives the luck, the kind of move, the length of its searches, and its node.
            long bits = random.nextLong();
            double slack = temperature * LUCK[(int) bits & (LUCK.length - 1)];
            int kind = (int) (bits >>> 12) & 7;
            int limit = LEAST_ARCS << Long.numberOfTrailingZeros(bits >>> 15 | 1 << MOST_DOUBLINGS);
            if (kind < REMOVALS || left.count == 0) {
                int node = draws[below(draws.length, bits)];
                tryRemoval(node, price * left.cost[node] - slack, limit);
            } else if (kind < REMOVALS + SWAPS) {
                trySwap(left.members[below(left.count, bits)], slack, limit, random);
            } else {
                int member = left.members[below(left.count, bits)];
                tryReturn(member, price * left.cost[member] + slack);
            }
            left.steps += 6;
            costs += left.spent;
        }
        return costs / (double) moves;
    }

    private static int below(int bound, long bits) {
        return (int) (((bits >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    private void tryRemoval(int node, double needed, int limit) {
        int part = left.partOf[node];
        if (part != Fragments.REMOVED
                && left.partWeight[part] * left.partWeight[part] > 2 * needed
                && left.tryRemoval(node, limit) >= needed) {
            left.removeTried();
            keepIfBest();
        }
    }

    private void tryReturn(int member, double allowed) {
        if (left.pairsOnReturn(member, allowed) <= allowed) {
            left.putBack(member);
            keepIfBest();
        }
    }

    private void trySwap(int member, double slack, int limit, SplittableRandom random) {
        int node = neighbour(member, random);
        if (!canGo(node) || rows.degree(node) == 1) {
            node = neighbour(node, random);
        }
        if (canGo(node)) {
            double allowed = left.tryRemoval(node, limit) + slack + price * (left.cost[member] - left.cost[node]);
            if (left.pairsOnReturnAfterTrial(member, allowed) <= allowed) {
                left.removeTried();
                left.putBack(member);
                keepIfBest();
            }
        }
    }

    private boolean canGo(int node) {
        return left.partOf[node] != Fragments.REMOVED && isRemovable[node];
    }

    private int neighbour(int node, SplittableRandom random) {
        int degree = rows.degree(node);
        return degree == 0 ? node : rows.neighbour(rows.start(node) + below(degree, random.nextLong()));
    }

    private void keepIfBest() {
        if (left.spent <= wanted && left.pairs < bestPairs) {
            bestPairs = left.pairs;
            best = left.removed();
            left.steps += left.count / 8;
        }
    }
}
