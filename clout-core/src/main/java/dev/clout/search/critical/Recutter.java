package dev.clout.search.critical;

import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One move of a {@link WallSearch}: puts back the walls between some pieces, and spends what that frees on the cuts that
 * gain most for their cost. Those come from a pool, and from fresh runs of a {@link FlowCutter}. One thread's scratch space.
 */
final class Recutter {
    /** How much heavier than one side of a cut the other is asked to be. Three even pieces need an uneven first cut. */
    private static final double[] BALANCES = {1, 1, 1, 1.5, 2, 3};

    /** A cut's gain is raised by a random share of up to this. */
    private static final double MOST_NOISE = 0.4;

    /** A cut that scores this share of the best so far stays in the pool. */
    private static final double USEFUL = 0.6;

    /** No flow is followed beyond this cost, or the amount to spend. */
    private static final double DEAREST_CUT = 1000;

    final Fragments left;

    /** The cuts that were found since {@link #open}. */
    List<Cut> found = new ArrayList<>();

    private final Network network;
    private final Remains remains;
    private final FlowCutter cutter;
    private List<Cut> pool = List.of();
    private int round;
    private double amount;
    private double enough;

    Recutter(Network network, FlowNetwork pipes, Remains remains) {
        this.network = network;
        this.remains = remains;
        left = new Fragments(network);
        cutter = new FlowCutter(network, pipes, left);
    }

    /** The next moves draw on this pool, spend this amount at most, and stop once no more than {@code enough} remains. */
    void open(List<Cut> pool, int round, double amount, double enough) {
        this.pool = pool;
        this.round = round;
        this.amount = amount;
        this.enough = enough;
        found = new ArrayList<>();
    }

    void lower(double amount) {
        this.amount = amount;
    }

    /** Leaves the result in {@link #left}. It adds no more cuts once that has taken {@code lastStep} steps. */
    void move(int[] removed, long lastStep, SplittableRandom random) {
        left.reset(removed);
        double cost = Math.min(amount, left.spent);
        // Most moves free little, and a few nearly all.
        double freed = StrictMath.pow(cost + 1, random.nextDouble() * Math.sqrt(random.nextDouble())) - 1;
        int first = left.count == 0 ? -1 : left.members[random.nextInt(left.count)];
        for (int site = first; left.count > 0 && left.spent >= cost - freed; site = nextToReturn(site, random)) {
            left.putBack(site);
            dropNeedless(Double.POSITIVE_INFINITY);
        }
        int barred = random.nextBoolean() ? first : -1;
        double eagerness = removed.length == 0 ? 1 : random.nextDouble(-0.5, 1);
        double noise = MOST_NOISE * random.nextDouble();
        double boldness = random.nextBoolean() ? 0 : random.nextDouble();
        while (left.steps < lastStep && left.spent < amount && remains.of(left) > enough) {
            boolean isFresh = random.nextDouble() < eagerness;
            if (isFresh) {
                findCuts(lastStep, random);
            }
            Cut cut = bestCut(barred, boldness, noise, random);
            if (cut == null && !isFresh && eagerness > 0) {
                findCuts(lastStep, random);
                cut = bestCut(barred, boldness, noise, random);
            }
            if (cut == null) {
                return;
            }
            double pairs = left.pairs;
            double spent = left.spent;
            left.removeAll(cut.wall);
            dropNeedless((pairs - left.pairs) / (left.spent - spent) / 4);
            barred = -1;
            boldness = random.nextBoolean() ? 0 : boldness;
        }
    }

    /** Often a site beside the piece that the last one made, so that a whole region is cut anew. */
    private int nextToReturn(int last, SplittableRandom random) {
        CompressedRows rows = network.rows();
        int site = last;
        for (int tries = random.nextBoolean() ? 1 : left.count; tries > 0 && left.count > 0; tries--) {
            site = left.members[random.nextInt(left.count)];
            left.steps += rows.degree(site);
            for (int arc = rows.start(site); arc < rows.end(site); arc++) {
                if (left.partOf[rows.neighbour(arc)] == left.partOf[last]) {
                    return site;
                }
            }
        }
        return site;
    }

    /** Puts back the sites that keep no two pieces apart, unless their own pairs are worth this price. */
    private void dropNeedless(double price) {
        for (int i = left.count - 1; i >= 0; i--) {
            int site = left.members[i];
            double own =
                    network.weight()[site] * (left.weightOnReturn(site) - network.weight()[site]) * (1 + Solution.TIE);
            if (left.pairsOnReturn(site, own) <= own && own <= price * left.cost[site]) {
                left.putBack(site);
            }
        }
    }

    /** Between two nodes, drawn by weight, of a piece that is drawn by what halving it would gain. */
    private void findCuts(long lastStep, SplittableRandom random) {
        int first = draw(Fragments.REMOVED, -1, random);
        int second = first < 0 ? -1 : draw(left.partOf[first], first, random);
        if (second >= 0) {
            double balance = BALANCES[random.nextInt(BALANCES.length)];
            cutter.cut(first, second, balance, Math.min(DEAREST_CUT, amount - left.spent), lastStep, cut -> {
                cut.lastUseful = round;
                found.add(cut);
            });
        }
    }

    /** A node other than {@code taken}, of one part, or of any if that is {@link Fragments#REMOVED}; −1 if none has weight. */
    private int draw(int part, int taken, SplittableRandom random) {
        int drawn = -1;
        double sum = 0;
        double next = 0;
        int nodes = network.firstEdge() == 0 ? network.nodeCount() : network.firstEdge();
        for (int node = 0; node < nodes; node++) {
            int own = left.partOf[node];
            if (own != Fragments.REMOVED && node != taken && (own == part || part == Fragments.REMOVED)) {
                double others = left.partWeight[own] - network.weight()[node];
                sum += network.weight()[node] * (remains == Remains.PAIRS ? others : others * others);
                // A reservoir of one, which needs a random number only when it changes.
                if (sum > next) {
                    drawn = node;
                    next = sum / (1 - random.nextDouble());
                }
            }
        }
        left.steps += nodes;
        return drawn;
    }

    /**
     * The affordable cut that gains most for its cost.
     *
     * @param barred a site that must not be in it, or −1
     * @param boldness from 0 to 1: how far to favour a dear cut, which would no longer be affordable after cheap ones
     */
    private @Nullable Cut bestCut(int barred, double boldness, double noise, SplittableRandom random) {
        double room = amount - left.spent;
        Cut best = null;
        double highest = 0;
        for (int i = 0; i < pool.size() + found.size(); i++) {
            Cut cut = i < pool.size() ? pool.get(i) : found.get(i - pool.size());
            double score = score(cut, barred, room, boldness * boldness * room);
            if (score <= USEFUL * highest) {
                continue;
            }
            left.steps += left.count;
            if (cut.isWhole(left, network)) {
                // Threads that race here all write the same number.
                cut.lastUseful = round;
                score *= 1 + noise * random.nextDouble();
                if (score > highest && network.allows().test(left.removed(), cut.wall)) {
                    highest = score;
                    best = cut;
                }
            }
        }
        return best;
    }

    /** The gain over the cost and a surcharge, if the inside is whole; 0 if the cut is of no use. */
    private double score(Cut cut, int barred, double room, double surcharge) {
        int part = Fragments.REMOVED;
        double cost = 0;
        double weight = 0;
        double squares = 0;
        left.steps += 8;
        for (int site : cut.wall) {
            left.steps++;
            if (left.partOf[site] == Fragments.REMOVED) {
                continue;
            }
            cost += left.cost[site];
            if (site == barred || cost > room || (part != Fragments.REMOVED && part != left.partOf[site])) {
                return 0;
            }
            part = left.partOf[site];
            weight += network.weight()[site];
            squares += network.weight()[site] * network.weight()[site];
        }
        return part == Fragments.REMOVED
                ? 0
                : remains.gain(left.partWeight[part], cut.weight, weight, squares) / (cost + surcharge);
    }
}
