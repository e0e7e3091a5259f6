package dev.clout.game.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the groups that a payoff underpays most, as longest paths through the game's diagram, in O(nodes). The empty
 * group and the whole are left out, so a state is a node and two bits: whether the path has met a member, and an
 * outsider.
 */
final class SeparationOracle {
    private static final int MEMBER = 1;
    private static final int OUTSIDER = 2;
    private static final int BOTH = MEMBER | OUTSIDER;
    private static final int MARKS = 4;

    private final Layers layers;
    private final double[] payoff;

    /** By layer and state, the greatest excess that the rest of a path can add. */
    private final double[][] ahead;

    /** Needs two players or more. */
    SeparationOracle(Layers layers, double[] payoff) {
        this.layers = layers;
        this.payoff = payoff;
        int n = payoff.length;
        ahead = new double[n + 1][];
        ahead[n] = new double[layers.width(n) * MARKS];
        Arrays.setAll(ahead[n], state -> state % MARKS == BOTH ? 0 : Double.NEGATIVE_INFINITY);
        for (int level = n - 1; level >= 0; level--) {
            ahead[level] = new double[layers.width(level) * MARKS];
            for (int state = 0; state < ahead[level].length; state++) {
                ahead[level][state] = Math.max(via(level, state, true), via(level, state, false));
            }
        }
    }

    /** A group with the greatest excess of worth over pay. */
    BitSet strongest() {
        return finish(new BitSet(), 0, 0);
    }

    /** For each player, a group of greatest excess with it and one without it. So one pass yields many constraints. */
    List<BitSet> strongestByPlayer() {
        int n = payoff.length;
        List<BitSet> groups = new ArrayList<>();
        int[][] lastSteps = new int[n + 1][];
        double[] behind = {0};
        for (int level = 0; level < n; level++) {
            double[] next = new double[ahead[level + 1].length];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            lastSteps[level + 1] = new int[next.length];
            for (boolean joins : new boolean[] {false, true}) {
                int best = extend(level, joins, behind, next, lastSteps[level + 1]);
                BitSet group = retrace(lastSteps, level, best);
                group.set(layers.players[level], joins);
                groups.add(finish(group, level + 1, next(level, best, joins)));
            }
            behind = next;
        }
        return groups;
    }

    /** Extends the best paths to each state by one choice, and returns the state where that choice does best. */
    private int extend(int level, boolean joins, double[] behind, double[] next, int[] lastSteps) {
        int best = 0;
        double bestExcess = Double.NEGATIVE_INFINITY;
        for (int state = 0; state < behind.length; state++) {
            int to = next(level, state, joins);
            double excess = behind[state] + step(level, state, joins);
            if (excess > next[to]) {
                next[to] = excess;
                lastSteps[to] = 2 * state + (joins ? 1 : 0);
            }
            if (excess + ahead[level + 1][to] > bestExcess) {
                bestExcess = excess + ahead[level + 1][to];
                best = state;
            }
        }
        return best;
    }

    private BitSet retrace(int[][] lastSteps, int to, int end) {
        BitSet group = new BitSet();
        int state = end;
        for (int level = to; level > 0; level--) {
            group.set(layers.players[level - 1], lastSteps[level][state] % 2 == 1);
            state = lastSteps[level][state] / 2;
        }
        return group;
    }

    private BitSet finish(BitSet group, int from, int start) {
        int state = start;
        for (int level = from; level < payoff.length; level++) {
            boolean joins = via(level, state, true) > via(level, state, false);
            group.set(layers.players[level], joins);
            state = next(level, state, joins);
        }
        return group;
    }

    private double via(int level, int state, boolean joins) {
        return step(level, state, joins) + ahead[level + 1][next(level, state, joins)];
    }

    private double step(int level, int state, boolean joins) {
        return joins ? layers.gains[level][state / MARKS] - payoff[layers.players[level]] : 0;
    }

    private int next(int level, int state, boolean joins) {
        int node = (joins ? layers.with : layers.without)[level][state / MARKS];
        return node * MARKS + ((state % MARKS) | (joins ? MEMBER : OUTSIDER));
    }
}
