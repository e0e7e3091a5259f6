package dev.clout.family.marginal;

import dev.clout.game.Teams;
import dev.clout.game.Worth;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The exact Owen value of any game, from the worths of groups. A node joins some whole teams and a part of its own, so
 * a team of s nodes among m teams takes 2^(m − 1 + s) worths. All teams with a single member share one pass over the
 * 2^m unions of teams.
 */
final class OwenEnumeration implements Job<Tally> {
    private static final long serialVersionUID = 1L;
    private static final int GROUPS_PER_BLOCK = 1 << 10;

    private final Teams teams;
    private final Worth worth;
    private final Pass[] passes;

    /**
     * All the groups made of some units, a unit being a node or a whole team, and one bit of the group's number. The
     * first {@code paid} units arrive in a random order, together, at a random place among the others.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Pass(int[][] units, int paid) implements Serializable {
        int blocks() {
            return (int) Math.max(1, (1L << units.length) / GROUPS_PER_BLOCK);
        }
    }

    OwenEnumeration(Teams teams, Worth worth) {
        this.teams = teams;
        this.worth = worth;
        int[][] whole = new int[teams.count()][];
        Arrays.setAll(
                whole,
                team -> IntStream.range(0, teams.size(team))
                        .map(index -> teams.member(team, index))
                        .toArray());
        passes = IntStream.rangeClosed(0, whole.length)
                .filter(team -> team == whole.length || whole[team].length > 1)
                .mapToObj(team -> team == whole.length ? new Pass(whole, whole.length) : within(whole, team))
                .toArray(Pass[]::new);
    }

    private static Pass within(int[][] whole, int team) {
        int size = whole[team].length;
        int[][] units = new int[size + whole.length - 1][];
        Arrays.setAll(units, unit -> {
            int other = unit - size;
            return other < 0 ? new int[] {whole[team][unit]} : whole[other < team ? other : other + 1];
        });
        return new Pass(units, size);
    }

    /** How many worths it takes. */
    static double calls(Teams teams) {
        double calls = Math.scalb(1.0, teams.count());
        for (int team = 0; team < teams.count(); team++) {
            calls += teams.size(team) > 1 ? Math.scalb(1.0, teams.count() - 1 + teams.size(team)) : 0;
        }
        return calls;
    }

    double[] scores(Options options) {
        Tally tally = options.run("enumerating groups", this);
        double[] scores = new double[teams.nodeCount()];
        Arrays.setAll(scores, node -> Payoffs.net(tally.get(2 * node), -tally.get(2 * node + 1)));
        return scores;
    }

    @Override
    public int blocks() {
        return Arrays.stream(passes).mapToInt(Pass::blocks).sum();
    }

    @Override
    public Worker<Tally> newWorker() {
        // A node's first cell sums the groups that hold it, and its second those that it could join.
        Tally tally = new Tally(2 * teams.nodeCount());
        return new Worker<>() {
            @Override
            public void run(int block) {
                int pass = 0;
                int rest = block;
                while (rest >= passes[pass].blocks()) {
                    rest -= passes[pass++].blocks();
                }
                visit(passes[pass], (long) rest * GROUPS_PER_BLOCK, tally);
            }

            @Override
            public Tally result() {
                return tally;
            }
        };
    }

    private void visit(Pass pass, long first, Tally tally) {
        int[][] units = pass.units;
        double[] inner = chances(pass.paid);
        double[] outer = chances(units.length - pass.paid + 1);
        double[] sums = new double[2 * pass.paid];
        Members group = new Members(teams.nodeCount());
        teams.given().stream().forEach(group::flip);
        long present = 0;
        for (long number = first; number < Math.min(first + GROUPS_PER_BLOCK, 1L << units.length); number++) {
            // In Gray code, one unit comes or goes at each step.
            long wanted = number ^ number >> 1;
            for (long changed = present ^ wanted; changed != 0; changed &= changed - 1) {
                for (int node : units[Long.numberOfTrailingZeros(changed)]) {
                    group.flip(node);
                }
            }
            present = wanted;
            int others = Long.bitCount(present >> pass.paid);
            int mates = Long.bitCount(present) - others;
            double weighed = outer[others] * group.worth(worth);
            for (int unit = 0; unit < pass.paid; unit++) {
                int absent = (int) (~present >> unit & 1);
                sums[2 * unit + absent] += weighed * inner[mates - 1 + absent];
            }
        }
        for (int unit = 0; unit < pass.paid; unit++) {
            if (units[unit].length == 1) {
                tally.add(2 * units[unit][0], sums[2 * unit]);
                tally.add(2 * units[unit][0] + 1, sums[2 * unit + 1]);
            }
        }
    }

    /** At index k, the chance that one of n units finds just k particular others before it. */
    private static double[] chances(int n) {
        double[] chances = new double[n];
        chances[0] = 1.0 / n;
        for (int k = 1; k < n; k++) {
            chances[k] = chances[k - 1] * k / (n - k);
        }
        return chances;
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }
}
