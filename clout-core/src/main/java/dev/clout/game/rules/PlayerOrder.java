package dev.clout.game.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders the players of a game's diagram, whose width grows with the rules that are begun but not finished. Greedily,
 * the next player is the one who leaves fewest such rules, and then the one in most of them.
 */
final class PlayerOrder {
    private PlayerOrder() {}

    static int[] narrow(List<Rule> rules, int n) {
        IntList[] rulesOf = new IntList[n];
        Arrays.setAll(rulesOf, player -> new IntArrayList());
        int[] waiting = new int[rules.size()];
        boolean[] begun = new boolean[rules.size()];
        IntSet left = new IntLinkedOpenHashSet();
        for (int rule = 0; rule < rules.size(); rule++) {
            int[] players = rules.get(rule).pattern().players();
            waiting[rule] = players.length;
            for (int i = 0; i < players.length && players.length > 1; i++) {
                rulesOf[players[i]].add(rule);
                left.add(players[i]);
            }
        }
        IntStream.range(0, n).forEach(left::add);
        int[] order = new int[n];
        for (int level = 0; level < n; level++) {
            long least = Long.MAX_VALUE;
            for (int player : left.toIntArray()) {
                long cost = cost(rulesOf[player], waiting, begun);
                if (cost < least) {
                    least = cost;
                    order[level] = player;
                }
            }
            left.remove(order[level]);
            for (int rule : rulesOf[order[level]].toIntArray()) {
                waiting[rule]--;
                begun[rule] = true;
            }
        }
        return order;
    }

    private static long cost(IntList rules, int[] waiting, boolean[] begun) {
        long opened = 0;
        int continued = 0;
        for (int i = 0; i < rules.size(); i++) {
            int rule = rules.getInt(i);
            opened += (begun[rule] ? 0 : 1) - (waiting[rule] == 1 ? 1 : 0);
            continued += begun[rule] ? 1 : 0;
        }
        // A player in no unfinished rule comes last, since choosing it would keep those rules unfinished for longer.
        return continued == 0 ? (1L << 62) + opened : (opened << Integer.SIZE) - continued;
    }
}
