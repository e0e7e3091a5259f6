package dev.clout.search.critical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Finds cuts of one piece that are ever dearer and ever more even: FlowCutter, of Hamann and Strasser, <i>Graph
 * Bisection with Pareto-Optimization</i>, 2016. A maximum flow between two nodes gives a cheapest cut. The lighter side
 * then takes in all that it reaches and one junction beyond its cut, and the flow grows if it can. All the cuts up to a
 * cost of c take about c searches of the piece. One thread's scratch space.
 */
final class FlowCutter {
    /** An arc with less room than this is full. */
    private static final double FULL = 1e-9;

    private static final int UNSEEN = -1;

    private final Network network;
    private final FlowNetwork pipes;
    private final Fragments left;
    private final int[] start;
    private final int[] target;
    private final Side source;
    private final Side sink;

    /** The junctions of the piece. */
    private final int[] piece;

    private int pieceSize;
    private double flow;

    /** Steps are counted in {@code left}, which also says what is removed. */
    FlowCutter(Network network, FlowNetwork pipes, Fragments left) {
        this.network = network;
        this.pipes = pipes;
        this.left = left;
        start = pipes.arcs.start;
        target = pipes.arcs.target;
        piece = new int[pipes.arcs.nodeCount()];
        source = new Side(true);
        sink = new Side(false);
    }

    /**
     * Gives cuts between two different nodes of one piece, none of which costs more than {@code most}.
     *
     * @param balance how many times as heavy as the first node's side the other should become
     * @param lastStep the count of steps at which to give up
     */
    void cut(int first, int second, double balance, double most, long lastStep, Consumer<Cut> found) {
        source.open((first << pipes.shift) + pipes.shift);
        sink.open(second << pipes.shift);
        flow = 0;
        double whole = left.partWeight[left.partOf[first]];
        Side growing = source;
        for (boolean mayFlow = true; left.steps < lastStep; ) {
            if (mayFlow && !growing.other().saturate(most)) {
                break;
            }
            growing.spread();
            growing = balance * source.weight <= sink.weight ? source : sink;
            growing.close();
            int beyond = growing.bestBeyond();
            boolean isLast =
                    beyond == UNSEEN || growing.weight * (1 + balance) >= (growing == source ? 1 : balance) * whole;
            mayFlow = isLast || growing.other().reached[beyond];
            if (mayFlow) {
                found.accept(growing.toCut());
            }
            if (isLast) {
                break;
            }
            growing.pierce(beyond);
        }
        source.clear();
        sink.clear();
    }

    private boolean isGone(int arc) {
        int site = pipes.shift == 1 ? target[arc] >> 1 : pipes.siteOf[arc];
        return left.partOf[site] == Fragments.REMOVED;
    }

    /**
     * What one end of the flow reaches. The first {@link #closed} junctions of its queue are its own for good, and no
     * arc with room leaves them. So new flow can only start at the next one, the last to be pierced.
     */
    private final class Side {
        private final boolean isSource;

        /** By arc, how much more may flow along it; for the sink, against it. */
        private final double[] room = new double[target.length];

        private final boolean[] reached = new boolean[piece.length];
        private final boolean[] isOwn = new boolean[piece.length];
        private final int[] queue = new int[piece.length];
        private final int[] via = new int[piece.length];
        private final int[] distance = new int[piece.length];

        /** The full pipes that lead out of the closed junctions, and perhaps some that no longer do. */
        private final IntArrayList border = new IntArrayList();

        private int closed;
        private int tail;
        private double closedWeight;
        private double weight;

        Side(boolean isSource) {
            this.isSource = isSource;
            Arrays.fill(distance, UNSEEN);
        }

        Side other() {
            return isSource ? sink : source;
        }

        /** Empties the pipes of the piece, and measures each junction's distance from this end. */
        void open(int end) {
            piece[0] = end;
            distance[end] = 0;
            pieceSize = 1;
            for (int head = 0; head < pieceSize; head++) {
                int u = piece[head];
                for (int arc = start[u]; arc < start[u + 1]; arc++) {
                    boolean isGone = isGone(arc);
                    room[arc] = isGone ? 0 : pipes.capacity[isSource ? arc : pipes.opposite[arc]];
                    if (!isGone && distance[target[arc]] == UNSEEN) {
                        distance[target[arc]] = distance[u] + 1;
                        piece[pieceSize++] = target[arc];
                    }
                }
                left.steps += 4 + 2L * (start[u + 1] - start[u]);
            }
            closed = 0;
            closedWeight = 0;
            border.clear();
            pierce(end);
        }

        void clear() {
            for (int i = 0; i < pieceSize; i++) {
                distance[piece[i]] = UNSEEN;
                reached[piece[i]] = false;
                isOwn[piece[i]] = false;
            }
        }

        void pierce(int junction) {
            queue[closed] = junction;
            tail = closed + 1;
            reached[junction] = true;
            isOwn[junction] = true;
        }

        /** Sends all the flow that the two ends allow. Returns false once that is more than {@code most}. */
        boolean saturate(double most) {
            while (spread()) {
                if (flow > most + FULL) {
                    return false;
                }
            }
            return true;
        }

        /**
         * A breadth-first search along arcs with room. If it meets the other end, it sends flow along each path that it
         * finds within one more level, and returns true.
         */
        boolean spread() {
            for (int i = closed + 1; i < tail; i++) {
                reached[queue[i]] = false;
            }
            boolean[] isOthers = other().isOwn;
            int count = closed + 1;
            int last = Integer.MAX_VALUE;
            double sum = 0;
            long steps = 0;
            for (int head = closed; head < Math.min(count, last) && flow < Double.POSITIVE_INFINITY; head++) {
                int u = queue[head];
                sum += network.weight()[u >> pipes.shift];
                for (int arc = start[u], end = start[u + 1]; arc < end; arc++) {
                    int v = target[arc];
                    if (reached[v] || room[arc] < FULL) {
                        continue;
                    }
                    via[v] = arc;
                    if (isOthers[v]) {
                        send(v);
                        last = Math.min(last, count);
                    } else {
                        reached[v] = true;
                        queue[count++] = v;
                    }
                }
                steps += 4 + start[u + 1] - start[u];
            }
            tail = count;
            weight = closedWeight + sum / (1 << pipes.shift);
            left.steps += steps;
            return last < Integer.MAX_VALUE;
        }

        private void send(int end) {
            double amount = Double.POSITIVE_INFINITY;
            for (int at = end; at != queue[closed]; at = target[pipes.opposite[via[at]]]) {
                amount = Math.min(amount, room[via[at]]);
            }
            flow += amount;
            double[] against = other().room;
            for (int at = end; at != queue[closed] && flow < Double.POSITIVE_INFINITY; ) {
                int arc = via[at];
                int back = pipes.opposite[arc];
                room[arc] -= amount;
                room[back] += amount;
                against[back] = room[arc];
                against[arc] = room[back];
                at = target[back];
            }
        }

        /** Makes all that it reaches its own. */
        void close() {
            for (; closed < tail; closed++) {
                int u = queue[closed];
                isOwn[u] = true;
                for (int arc = start[u]; arc < start[u + 1]; arc++) {
                    if (!reached[target[arc]]
                            && pipes.capacity[isSource ? arc : pipes.opposite[arc]] > 0
                            && !isGone(arc)) {
                        border.add(arc);
                    }
                }
                left.steps += 4 + start[u + 1] - start[u];
            }
            closedWeight = weight;
        }

        /** A junction beyond the border: if possible one that adds no flow, and then the furthest from the other end. */
        int bestBeyond() {
            Side other = other();
            int best = UNSEEN;
            long highest = Long.MIN_VALUE;
            int kept = 0;
            for (int i = 0; i < border.size(); i++) {
                int v = target[border.getInt(i)];
                if (!reached[v]) {
                    border.set(kept++, border.getInt(i));
                    long score = (other.reached[v] ? 0 : 1L << Integer.SIZE) + other.distance[v] - distance[v];
                    if (!other.isOwn[v] && score > highest) {
                        highest = score;
                        best = v;
                    }
                }
            }
            left.steps += 4 + 2L * border.size();
            border.size(kept);
            return best;
        }

        /** The wall also has the sites beside the inside that are removed already, so the cut holds without them too. */
        Cut toCut() {
            BitSet wall = new BitSet();
            BitSet inside = new BitSet();
            for (int i = 0; i < border.size(); i++) {
                wall.set(pipes.siteOf[border.getInt(i)]);
            }
            double sum = 0;
            for (int i = 0; i < closed; i++) {
                int u = queue[i];
                int node = u >> pipes.shift;
                // A node is inside if the junction that faces the other end is.
                if ((u & pipes.shift) == (isSource ? pipes.shift : 0)) {
                    inside.set(node);
                    sum += network.weight()[node];
                }
            }
            for (int i = 0; i < left.count; i++) {
                int site = left.members[i];
                for (int arc = network.rows().start(site); arc < network.rows().end(site); arc++) {
                    if (inside.get(network.rows().neighbour(arc))) {
                        wall.set(site);
                    }
                }
                left.steps += network.rows().degree(site);
            }
            left.steps += 2L * closed + network.nodeCount() / 16;
            return new Cut(wall.stream().toArray(), inside, sum);
        }
    }
}
