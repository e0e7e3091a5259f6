package dev.clout.family.distance;

import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import dev.clout.traversal.RelabelledGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Shrinks a set covering problem whose players are nodes. A player is not needed if a neighbour from the same team
 * covers all that it does, at no higher cost. Along roads, that is true of nearly all.
 */
final class Dominance {
    private Dominance() {}

    /** The system in which the players that are not needed hold nothing. Those of the problem's start stay. */
    static SetSystem reduce(SetSystem system, RelabelledGraph graph, Problem problem) {
        CompressedRows itemsOf = system.itemsOf();
        BitSet needed = needed(system, graph, problem.limits());
        Arrays.stream(problem.start()).forEach(needed::set);
        int[] start = new int[itemsOf.nodeCount() + 1];
        IntArrayList items = new IntArrayList();
        for (int player = 0; player < itemsOf.nodeCount(); start[++player] = items.size()) {
            if (needed.get(player)) {
                items.addElements(items.size(), itemsOf.target, itemsOf.start(player), itemsOf.degree(player));
            }
        }
        return new SetSystem(new CompressedRows(start, items.elements()), system.items(), null, null);
    }

    /** Equal neighbours form a class. One player of a class is needed, unless any of them has a better neighbour. */
    private static BitSet needed(SetSystem system, RelabelledGraph graph, Limits limits) {
        CompressedRows itemsOf = system.itemsOf();
        CompressedRows out = graph.out();
        int n = itemsOf.nodeCount();
        UnionFind equals = new UnionFind(n);
        BitSet beaten = new BitSet();
        int[] holder = new int[system.items()];
        Arrays.fill(holder, -1);
        for (int v = 0; v < n; v++) {
            int player = graph.node(v);
            for (int i = itemsOf.start(player); i < itemsOf.end(player); i++) {
                holder[itemsOf.neighbour(i)] = player;
            }
            for (int arc = out.start(v); arc < out.end(v); arc++) {
                int other = graph.node(out.neighbour(arc));
                if (!holdsAll(player, other, itemsOf, holder) || !mayReplace(player, other, limits)) {
                    continue;
                }
                if (itemsOf.degree(player) > itemsOf.degree(other) || !mayReplace(other, player, limits)) {
                    beaten.set(other);
                } else if (equals.find(player) != equals.find(other)) {
                    equals.link(equals.find(player), equals.find(other));
                }
            }
        }
        BitSet needed = new BitSet();
        for (int player = 0; player < n; player++) {
            needed.set(equals.find(player));
        }
        beaten.stream().forEach(player -> needed.clear(equals.find(player)));
        return needed;
    }

    /** False if the other holds nothing, as it then may be no candidate, and have no cost or team. */
    private static boolean holdsAll(int player, int other, CompressedRows itemsOf, int[] holder) {
        int i = itemsOf.start(other);
        while (i < itemsOf.end(other) && holder[itemsOf.neighbour(i)] == player) {
            i++;
        }
        return i == itemsOf.end(other) && itemsOf.degree(other) > 0;
    }

    private static boolean mayReplace(int player, int other, Limits limits) {
        return limits.costs().of(player) <= limits.costs().of(other)
                && (!limits.hasTeams() || limits.teamOf()[player] == limits.teamOf()[other]);
    }
}
