package dev.clout.search.critical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What is left of a {@link Network} as nodes are removed and put back. The nodes left lie in parts with no edge between
 * them. A part is a component, or several where a split was too large to notice, so {@link #pairs} is never too low;
 * {@link #relabel} makes it exact. One thread's scratch space.
 */
final class Fragments {
    static final int REMOVED = -1;

    /** In {@link #pieceOf}: a node that the trial reached, but did not find cut off. */
    private static final int REST = -1;

    final int[] partOf;
    final double[] partWeight;

    /** The removed nodes, in no order. */
    final int[] members;

    int count;

    /** What the removed nodes cost. */
    double spent;

    /** The weight of the pairs within parts. */
    double pairs;

    /** The arcs looked at so far. */
    long steps;

    private final int[] start;
    private final int[] target;
    private final double[] weight;
    final double[] cost;
    private final int[] placeOf;
    private final int[] partSize;

    /** The highest number that a part has had since {@link #relabel}, and the numbers up to it that none has now. */
    private int highestPart;

    private final IntArrayList freeParts = new IntArrayList();
    private final long[] partSeen;
    private long stamp;

    /** The last trial removal: its node, and the pieces that it cuts off, each a run of the queue. */
    private int tried;

    private long trial;
    private final long[] reachedIn;
    private final int[] pieceOf;
    private final int[] queue;
    private final int[] pieceEnd;
    private final double[] pieceWeight;
    private final long[] pieceSeen;
    private int pieces;
    private double restWeight;

    Fragments(Network network) {
        int n = network.nodeCount();
        start = network.rows().start;
        target = network.rows().target;
        weight = network.weight();
        cost = network.cost();
        partOf = new int[n];
        partWeight = new double[n + 1];
        partSize = new int[n + 1];
        partSeen = new long[n + 1];
        members = new int[n];
        placeOf = new int[n];
        reachedIn = new long[n];
        pieceOf = new int[n];
        queue = new int[n];
        pieceEnd = new int[n];
        pieceWeight = new double[n];
        pieceSeen = new long[n];
    }

    /** Starts anew, with these nodes removed. */
    void reset(int[] removed) {
        Arrays.fill(partOf, 0);
        count = 0;
        spent = 0;
        removeAll(removed);
    }

    int[] removed() {
        return Arrays.copyOf(members, count);
    }

    /** The weight of the pairs that a node which is left is in. */
    double pairsOf(int node) {
        return weight[node] * (partWeight[partOf[node]] - weight[node]);
    }

    /** The weight of the heaviest part. */
    double heaviest() {
        double heaviest = 0;
        for (int part = 0; part <= highestPart; part++) {
            heaviest = partSize[part] > 0 ? Math.max(heaviest, partWeight[part]) : heaviest;
        }
        steps += highestPart;
        return heaviest;
    }

    /** Removes those of these nodes that are left, and makes the parts exact. */
    void removeAll(int[] nodes) {
        for (int node : nodes) {
            if (partOf[node] != REMOVED) {
                enlist(node);
            }
        }
        relabel();
    }

    /** Makes every part one component. */
    void relabel() {
        int unlabelled = partOf.length;
        for (int node = 0; node < partOf.length; node++) {
            partOf[node] = partOf[node] == REMOVED ? REMOVED : unlabelled;
        }
        int parts = 0;
        pairs = 0;
        for (int node = 0; node < partOf.length; node++) {
            if (partOf[node] == unlabelled) {
                partWeight[parts] = 0;
                partSize[parts] = 0;
                flood(node, parts++, false);
            }
        }
        freeParts.clear();
        highestPart = parts - 1;
        steps += partOf.length;
    }

    /**
     * The pairs that removing a node would disconnect. A search from each neighbour looks for a piece that is cut off,
     * and gives up after {@code limit} arcs, or on meeting one that gave up.
     */
    double tryRemoval(int node, int limit) {
        tried = node;
        trial = ++stamp;
        pieces = 0;
        restWeight = partWeight[partOf[node]] - weight[node];
        double gain = weight[node] * restWeight;
        reachedIn[node] = trial;
        int last = start[node + 1] - 1;
        while (last >= start[node] && partOf[target[last]] == REMOVED) {
            last--;
        }
        boolean hasRest = false;
        for (int arc = start[node]; arc <= last; arc++) {
            int next = target[arc];
            if (partOf[next] == REMOVED || reachedIn[next] == trial || (arc == last && !hasRest)) {
                continue;
            }
            if (isCutOff(next, limit)) {
                restWeight -= pieceWeight[pieces - 1];
                gain += pieceWeight[pieces - 1] * restWeight;
            } else {
                hasRest = true;
            }
        }
        steps += 4 + start[node + 1] - start[node];
        return gain;
    }

    private boolean isCutOff(int first, int limit) {
        int from = pieces == 0 ? 0 : pieceEnd[pieces - 1];
        int tail = from;
        queue[tail++] = first;
        reachedIn[first] = trial;
        pieceOf[first] = pieces;
        int arcs = start[first + 1] - start[first];
        double sum = 0;
        boolean isOpen = arcs > limit;
        for (int head = from; head < tail && !isOpen; head++) {
            int u = queue[head];
            sum += weight[u];
            for (int arc = start[u], end = start[u + 1]; arc < end && !isOpen; arc++) {
                int v = target[arc];
                steps++;
                if (reachedIn[v] == trial) {
                    isOpen = v != tried && pieceOf[v] == REST;
                } else if (partOf[v] != REMOVED) {
                    reachedIn[v] = trial;
                    pieceOf[v] = pieces;
                    queue[tail++] = v;
                    arcs += start[v + 1] - start[v];
                    isOpen = arcs > limit;
                }
            }
        }
        steps += 2L * (tail - from);
        for (int i = from; i < tail && isOpen; i++) {
            pieceOf[queue[i]] = REST;
        }
        if (!isOpen) {
            pieceEnd[pieces] = tail;
            pieceWeight[pieces++] = sum;
        }
        return !isOpen;
    }

    /** Carries out the last trial. */
    void removeTried() {
        int part = partOf[tried];
        leave(tried, part);
        enlist(tried);
        for (int piece = 0, i = 0; piece < pieces; piece++) {
            int own = newPart();
            for (; i < pieceEnd[piece]; i++) {
                leave(queue[i], part);
                join(queue[i], own);
                steps += 2;
            }
        }
    }

    /** The pairs that putting a node back would connect; or any number above {@code most}, if it is more. */
    double pairsOnReturn(int node, double most) {
        long mark = ++stamp;
        double joined = weight[node];
        double connected = 0;
        int arc = start[node];
        for (int end = start[node + 1]; arc < end && connected <= most; arc++) {
            int part = partOf[target[arc]];
            if (part != REMOVED && partSeen[part] != mark) {
                partSeen[part] = mark;
                connected += joined * partWeight[part];
                joined += partWeight[part];
            }
        }
        steps += 4 + arc - start[node];
        return connected;
    }

    /** The weight of the part that putting a node back would make. */
    double weightOnReturn(int node) {
        long mark = ++stamp;
        double joined = weight[node];
        for (int arc = start[node], end = start[node + 1]; arc < end; arc++) {
            int part = partOf[target[arc]];
            if (part != REMOVED && partSeen[part] != mark) {
                partSeen[part] = mark;
                joined += partWeight[part];
            }
        }
        steps += 4 + start[node + 1] - start[node];
        return joined;
    }

    /** {@link #pairsOnReturn}, were the last trial carried out. */
    double pairsOnReturnAfterTrial(int node, double most) {
        long mark = ++stamp;
        int split = partOf[tried];
        double joined = weight[node];
        double connected = 0;
        int arc = start[node];
        for (int end = start[node + 1]; arc < end && connected <= most; arc++) {
            int next = target[arc];
            int part = partOf[next];
            double met = 0;
            if (part == REMOVED || next == tried) {
                continue;
            } else if (reachedIn[next] == trial && pieceOf[next] != REST) {
                met = pieceSeen[pieceOf[next]] == mark ? 0 : pieceWeight[pieceOf[next]];
                pieceSeen[pieceOf[next]] = mark;
            } else if (partSeen[part] != mark) {
                partSeen[part] = mark;
                met = part == split ? restWeight : partWeight[part];
            }
            connected += joined * met;
            joined += met;
        }
        steps += 4 + arc - start[node];
        return connected;
    }

    /** The smaller parts next to the node join the largest. */
    void putBack(int node) {
        int largest = REMOVED;
        for (int arc = start[node]; arc < start[node + 1]; arc++) {
            int part = partOf[target[arc]];
            largest = part != REMOVED && (largest == REMOVED || partSize[part] > partSize[largest]) ? part : largest;
        }
        spent = count == 1 ? 0 : spent - cost[node];
        members[placeOf[node]] = members[--count];
        placeOf[members[count]] = placeOf[node];
        steps += start[node + 1] - start[node];
        flood(node, largest == REMOVED ? newPart() : largest, true);
    }

    /** Moves a node, and all that it reaches outside a part, into that part. */
    private void flood(int first, int part, boolean leaves) {
        queue[0] = first;
        join(first, part);
        for (int head = 0, tail = 1; head < tail; head++) {
            int u = queue[head];
            for (int arc = start[u], end = start[u + 1]; arc < end; arc++) {
                int v = target[arc];
                if (partOf[v] != REMOVED && partOf[v] != part) {
                    if (leaves) {
                        leave(v, partOf[v]);
                    }
                    join(v, part);
                    queue[tail++] = v;
                }
            }
            steps += 4 + start[u + 1] - start[u];
        }
    }

    private int newPart() {
        int part = freeParts.isEmpty() ? ++highestPart : freeParts.popInt();
        partWeight[part] = 0;
        partSize[part] = 0;
        return part;
    }

    private void join(int node, int part) {
        pairs += weight[node] * partWeight[part];
        partWeight[part] += weight[node];
        partSize[part]++;
        partOf[node] = part;
    }

    private void leave(int node, int part) {
        partWeight[part] -= weight[node];
        pairs -= weight[node] * partWeight[part];
        if (--partSize[part] == 0) {
            freeParts.add(part);
        }
    }

    private void enlist(int node) {
        partOf[node] = REMOVED;
        placeOf[node] = count;
        members[count++] = node;
        spent += cost[node];
    }
}
