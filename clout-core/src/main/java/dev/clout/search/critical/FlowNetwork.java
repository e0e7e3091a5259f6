package dev.clout.search.critical;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A {@link Network} as junctions and pipes, so that a minimum cut of pipes is a cheapest removal. Each site that plays
 * is a pipe that carries as much as the site costs. Where edges play, the junctions are the nodes. Where nodes play, each
 * has an entrance and an exit, with its pipe between them. Immutable.
 */
final class FlowNetwork {
    static final int NO_SITE = -1;

    /** Even a free site carries this much, so that it is told apart from rounding errors. */
    private static final double LEAST_CAPACITY = 1e-6;

    /** Every pipe is two arcs, one each way. */
    final CompressedRows arcs;

    final int[] opposite;
    final double[] capacity;

    /** By arc, the site whose pipe it is, or {@link #NO_SITE} for one that only joins two nodes. */
    final int[] siteOf;

    /** A node's junctions are its number shifted left by this, and the next one if it has an exit. */
    final int shift;

    FlowNetwork(Network network) {
        CompressedRows rows = network.rows();
        shift = network.firstEdge() == 0 ? 1 : 0;
        double[] carried = new double[network.nodeCount()];
        Arrays.fill(carried, Double.POSITIVE_INFINITY);
        for (int site : network.removable()) {
            carried[site] = Math.max(LEAST_CAPACITY, network.cost()[site]);
        }
        IntArrayList pipes = new IntArrayList();
        for (int site = network.firstEdge(); site < network.nodeCount(); site++) {
            if (shift == 1) {
                list(pipes, 2 * site, 2 * site + 1, site);
                for (int arc = rows.start(site); arc < rows.end(site); arc++) {
                    list(pipes, 2 * site + 1, 2 * rows.neighbour(arc), NO_SITE);
                }
            } else if (rows.degree(site) > 0) {
                list(pipes, rows.neighbour(rows.start(site)), rows.neighbour(rows.start(site) + 1), site);
            }
        }
        int[] start = new int[(shift == 1 ? 2 * network.nodeCount() : network.firstEdge()) + 1];
        for (int i = 0; i < pipes.size(); i += 3) {
            start[pipes.getInt(i)]++;
            start[pipes.getInt(i + 1)]++;
        }
        for (int junction = 1; junction < start.length; junction++) {
            start[junction] += start[junction - 1];
        }
        arcs = new CompressedRows(start, new int[start[start.length - 1]]);
        opposite = new int[arcs.target.length];
        capacity = new double[opposite.length];
        siteOf = new int[opposite.length];
        for (int i = 0; i < pipes.size(); i += 3) {
            int site = pipes.getInt(i + 2);
            int forth = --start[pipes.getInt(i)];
            int back = --start[pipes.getInt(i + 1)];
            arcs.target[forth] = pipes.getInt(i + 1);
            arcs.target[back] = pipes.getInt(i);
            opposite[forth] = back;
            opposite[back] = forth;
            siteOf[forth] = site;
            siteOf[back] = site;
            capacity[forth] = site == NO_SITE ? Double.POSITIVE_INFINITY : carried[site];
            capacity[back] = shift == 1 ? 0 : capacity[forth];
        }
    }

    private static void list(IntArrayList pipes, int from, int to, int site) {
        pipes.add(from);
        pipes.add(to);
        pipes.add(site);
    }
}
