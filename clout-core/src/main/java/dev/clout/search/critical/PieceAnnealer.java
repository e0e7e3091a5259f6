package dev.clout.search.critical;

import dev.clout.search.Budget;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing of the cost of a removal that keeps every piece within a limit. A move takes one node out of the
 * wall, joins it to the neighbouring pieces that fit together, and cuts it off from the others: by removing its
 * neighbours in them, or, where edges play, its edges to them. One thread's scratch space.
 */
final class PieceAnnealer {
    /** The temperature is set anew this many times. It falls to the last, as a share of a removed site's mean cost. */
    private static final int ROUNDS = 200;

    private static final double COLD = 0.1;

    /** A search for a piece that is cut off scans this many arcs; half as often twice as many, and so on. */
    private static final int LEAST_ARCS = 64;

    private static final int MOST_DOUBLINGS = 8;

    /** The parts are made exact after this many times the steps of one pass over the graph. */
    private static final int PASSES_BETWEEN_TIDYING = 10;

    private final Network network;
    private final CompressedRows rows;
    private final Fragments left;
    private final boolean[] isRemovable;

    private final int firstEdge;

    /** The parts next to the moving node, with what it costs to cut it off from each, and how much it wants to join each. */
    private final int[] near;

    private final double[] cutCost;
    private final double[] appeal;
    private final boolean[] isJoined;
    private int nearCount;

    /** By part, its place in those lists, which holds if the part was seen in this move. */
    private final int[] placeOf;

    private final long[] seenIn;

    /** By site, the move that last counted it. Arcs both ways make a neighbour appear twice. */
    private final long[] countedIn;

    private long move;

    private final IntArrayList leaving = new IntArrayList();
    private final IntArrayList returning = new IntArrayList();
    private double limit;

    PieceAnnealer(Network network) {
        this.network = network;
        firstEdge = network.firstEdge();
        rows = network.rows();
        left = new Fragments(network);
        isRemovable = new boolean[network.nodeCount()];
        Arrays.stream(network.removable()).forEach(site -> isRemovable[site] = true);
        int widest =
                IntStream.range(0, network.nodeCount()).map(rows::degree).max().orElse(0);
        near = new int[widest];
        cutCost = new double[widest];
        appeal = new double[widest];
        isJoined = new boolean[widest];
        placeOf = new int[network.nodeCount() + 1];
        seenIn = new long[network.nodeCount() + 1];
        countedIn = new long[network.nodeCount()];
    }

    /** The weight of the heaviest piece without these sites. */
    double heaviestWithout(int[] removed) {
        left.reset(removed);
        return left.heaviest();
    }

    /**
     * The cheapest removal that a run meets.
     *
     * @param start a removal that keeps the limit
     * @param heat the first temperature, as a share of a removed site's mean cost
     */
    int[] anneal(int[] start, double limit, double heat, double steps, SplittableRandom random, Budget budget) {
        this.limit = limit;
        left.reset(start);
        int[] best = start;
        double bestCost = left.spent;
        long first = left.steps;
        long nextTidying = 0;
        for (int round = 1; round <= ROUNDS && left.count > 0; round++) {
            double temperature = left.spent / left.count * (heat + (COLD - heat) * round / ROUNDS);
            while ((double) (left.steps - first) < steps * round / ROUNDS && left.count > 0) {
                double before = left.spent;
                // The best set is copied only when the run is about to leave it, which spares a copy at each step down.
                if (plan(temperature * random.nextExponential(), random)) {
                    if (before < bestCost - 1e-9 && cost(leaving) >= cost(returning)) {
                        best = left.removed();
                        bestCost = before;
                    }
                    apply(LEAST_ARCS << Integer.numberOfTrailingZeros(random.nextInt() | 1 << MOST_DOUBLINGS));
                }
                if (left.steps > nextTidying) {
                    left.relabel();
                    nextTidying = left.steps + PASSES_BETWEEN_TIDYING * ((long) network.nodeCount() + rows.arcCount());
                }
            }
            budget.spend(steps / ROUNDS);
        }
        return withoutNeedless(left.spent < bestCost ? left.removed() : best);
    }

    private int[] withoutNeedless(int[] removed) {
        left.reset(removed);
        for (int site : removed) {
            if (left.weightOnReturn(site) <= limit) {
                left.putBack(site);
            }
        }
        return left.removed();
    }

    private double cost(IntArrayList sites) {
        double sum = 0;
        for (int i = 0; i < sites.size(); i++) {
            sum += left.cost[sites.getInt(i)];
        }
        return sum;
    }

    /** Draws a move, and says whether it costs less than the slack. If so, its sites are listed. */
    private boolean plan(double slack, SplittableRandom random) {
        int site = left.members[random.nextInt(left.count)];
        left.steps += 20;
        if (left.weightOnReturn(site) <= limit) {
            leaving.clear();
            returning.clear();
            returning.add(site);
            return true;
        }
        int node = firstEdge == 0 ? site : rows.neighbour(rows.start(site) + random.nextInt(2));
        double saved = listNearParts(node, random);
        double room = limit - network.weight()[node];
        if (room < 0 || chooseParts(node, room) - saved > slack) {
            return false;
        }
        listChanges(node);
        return !returning.isEmpty();
    }

    /** The node at the far end of an arc: the neighbour itself, or the other end of the edge that it stands for. */
    private int across(int node, int neighbour) {
        return firstEdge == 0
                ? neighbour
                : rows.neighbour(rows.start(neighbour)) ^ rows.neighbour(rows.start(neighbour) + 1) ^ node;
    }

    /** Returns what the removals cost that the move would undo: the node's own, or those of its edges. */
    private double listNearParts(int node, SplittableRandom random) {
        move++;
        nearCount = 0;
        double saved = firstEdge == 0 ? left.cost[node] : 0;
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int next = rows.neighbour(arc);
            int part = left.partOf[across(node, next)];
            if (part == Fragments.REMOVED || countedIn[next] == move) {
                continue;
            }
            countedIn[next] = move;
            if (seenIn[part] != move) {
                seenIn[part] = move;
                placeOf[part] = nearCount;
                near[nearCount] = part;
                cutCost[nearCount++] = 0;
            }
            cutCost[placeOf[part]] += isRemovable[next] ? left.cost[next] : Double.POSITIVE_INFINITY;
            saved += left.partOf[next] == Fragments.REMOVED ? left.cost[next] : 0;
        }
        for (int i = 0; i < nearCount; i++) {
            appeal[i] = cutCost[i]
                    / (weightBeside(node, i) + 1e-9 * limit + Double.MIN_NORMAL)
                    * (0.25 + random.nextDouble());
            isJoined[i] = false;
        }
        left.steps += 2L * rows.degree(node) + 6L * nearCount;
        return saved;
    }

    private double weightBeside(int node, int place) {
        return left.partWeight[near[place]] - (left.partOf[node] == near[place] ? network.weight()[node] : 0);
    }

    /** A greedy knapsack: joins the parts that are dearest to cut for their weight. Returns the cost of cutting the rest. */
    private double chooseParts(int node, double allowed) {
        double room = allowed;
        for (int best = 0; best >= 0; ) {
            best = -1;
            for (int i = 0; i < nearCount; i++) {
                best = !isJoined[i] && weightBeside(node, i) <= room && (best < 0 || appeal[i] > appeal[best])
                        ? i
                        : best;
            }
            if (best >= 0) {
                isJoined[best] = true;
                room -= weightBeside(node, best);
            }
            left.steps += nearCount;
        }
        double cost = 0;
        for (int i = 0; i < nearCount; i++) {
            cost += isJoined[i] ? 0 : cutCost[i];
        }
        return cost;
    }

    private void listChanges(int node) {
        leaving.clear();
        returning.clear();
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int next = rows.neighbour(arc);
            int part = left.partOf[across(node, next)];
            if (countedIn[next] == move && isJoined[placeOf[part]] == (left.partOf[next] == Fragments.REMOVED)) {
                countedIn[next] = 0;
                (isJoined[placeOf[part]] ? returning : leaving).add(next);
            }
        }
        if (firstEdge == 0) {
            returning.add(node);
        }
    }

    private void apply(int arcs) {
        for (int i = 0; i < leaving.size(); i++) {
            left.tryRemoval(leaving.getInt(i), arcs);
            left.removeTried();
        }
        for (int i = 0; i < returning.size(); i++) {
            left.putBack(returning.getInt(i));
        }
    }
}
