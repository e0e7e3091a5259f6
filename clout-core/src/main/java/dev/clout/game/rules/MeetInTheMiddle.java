package dev.clout.game.rules;

import dev.clout.family.diagram.QuotaDiagram;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A semivalue of one {@link Quota} on m voters in O(m · 2^(m/2)), whatever their votes.
 *
 * <p>With p(k) the chance of joining one particular group of k other voters, a voter gets p(|C| − 1) + p(|C|) for each
 * winning group C that holds it, less p(|C|) for every winning group. Split the voters into two halves. A group's parts A
 * and B win together if votes(A) ≥ quota − votes(B). With those two numbers as keys, a sweep by rising key pairs each A
 * with the B's behind it, and each B with the A's ahead, which need only be counted by size. A half's keys are never
 * stored: they are the sums of two quarters' {@link SubsetSums}, made one narrow range at a time. A class is the
 * subsets of one quarter that have the same sum and size, and so can be counted together.
 */
final class MeetInTheMiddle implements Job<Tally> {
    static final int MOST_VOTERS = 60;

    private static final long serialVersionUID = 1L;

    /** With no more voters than this, the diagram is small whatever their votes. */
    private static final int FEW_VOTERS = 26;

    /** A quota's diagram is tried first, for this much more work than this method would take. */
    static final WorkLimit TRIAL_OF_DIAGRAM = WorkLimit.ofSteps(3e7);

    /** The steps that a diagram's node is taken to cost, where a key costs one. */
    private static final int COST_OF_NODE = 1000;

    private static final long LEAST_BLOCKS = 32;
    private static final long MOST_KEYS_PER_BLOCK = 1 << 23;

    /** Keys are doubled, and those of the first half are odd, so that they come after equal ones of the second. */
    final Half[] halves = new Half[2];

    /** By the size of a winning group: what it pays each member, and what it costs every voter. */
    final double[] pay;

    final double[] cost;

    private final Quota quota;
    private final long[] blockStarts;

    /** Half of the voters, whose subsets are the pairs of a left and a right class. */
    record Half(SubsetSums left, SubsetSums right) implements Serializable {
        /** How many pairs of classes have a key below this one. */
        long below(long key) {
            long count = 0;
            int end = right.classes();
            for (long sum : left.sums) {
                while (end > 0 && sum + right.sums[end - 1] >= key) {
                    end--;
                }
                count += end;
            }
            return count;
        }

        long lowest() {
            return left.sums[0] + right.sums[0];
        }

        long highest() {
            return left.sums[left.classes() - 1] + right.sums[right.classes() - 1];
        }
    }

    private MeetInTheMiddle(Quota quota, Semivalue value, int players) {
        this.quota = quota;
        int m = quota.length();
        halves[0] = new Half(quarter(0, 2, 1), quarter(1, 2, 0));
        halves[1] = new Half(quarter(2, -2, 2 * quota.quota()), quarter(3, -2, 0));
        cost = new double[2 * KeySweep.SIZES];
        pay = new double[cost.length];
        double[] bySize = value.overlapChances(players, m - 1, m);
        double groups = 1;
        for (int k = 0; k < m; k++) {
            cost[k] = bySize[k] / groups;
            pay[k] += cost[k];
            pay[k + 1] += cost[k];
            groups = groups * (m - 1 - k) / (k + 1);
        }
        long end = Math.max(halves[0].highest(), halves[1].highest()) + 1;
        long start = Math.min(halves[0].lowest(), halves[1].lowest());
        blockStarts = ranges(start, end, Math.min(MOST_KEYS_PER_BLOCK, below(end) / LEAST_BLOCKS + 1));
    }

    /** Whether the quota has few enough voters for this method, and too large a diagram for that to be quicker. */
    static boolean beatsDiagram(Quota quota, Options options) {
        int m = quota.length();
        if (m > MOST_VOTERS || m <= FEW_VOTERS) {
            return false;
        }
        double keys = Math.scalb(1.0, m / 2) + Math.scalb(1.0, m - m / 2);
        double mostNodes = Math.min(Nodes.MOST_NODES, (options.steps(TRIAL_OF_DIAGRAM) + keys) / COST_OF_NODE);
        return QuotaDiagram.of(quota.votes(), quota.quota(), (int) mostNodes) == null;
    }

    /** Each voter's mean marginal contribution to the game that is worth 1 where the pattern holds. */
    static double[] shares(Quota quota, Semivalue value, int players, Options options) {
        MeetInTheMiddle job = new MeetInTheMiddle(quota, value, players);
        return job.shares(options.run("counting winning groups", job));
    }

    private int firstVoter(int quarter) {
        return quarter * quota.length() / 4;
    }

    private SubsetSums quarter(int quarter, int factor, long base) {
        return new SubsetSums(
                Arrays.stream(quota.votes(), firstVoter(quarter), firstVoter(quarter + 1))
                        .map(votes -> factor * votes)
                        .toArray(),
                base);
    }

    SubsetSums quarter(int quarter) {
        return quarter % 2 == 0 ? halves[quarter / 2].left : halves[quarter / 2].right;
    }

    /** The tally has a cell for what each class's subsets earn, quarter by quarter, and a last one for the cost. */
    int firstCell(int quarter) {
        return IntStream.range(0, quarter)
                .map(before -> quarter(before).classes())
                .sum();
    }

    private long below(long key) {
        return halves[0].below(key) + halves[1].below(key);
    }

    /** Cuts the keys from start up to end into ranges, and returns their bounds. A range has more than {@code most} keys only if they are all equal. */
    long[] ranges(long start, long end, long most) {
        LongArrayList bounds = LongArrayList.of(start);
        halve(start, end, below(start), below(end), most, bounds);
        return bounds.toLongArray();
    }

    private void halve(long start, long end, long belowStart, long belowEnd, long most, LongArrayList bounds) {
        if (belowEnd - belowStart > most && end - start > 1) {
            long middle = start + (end - start) / 2;
            long belowMiddle = below(middle);
            halve(start, middle, belowStart, belowMiddle, most, bounds);
            halve(middle, end, belowMiddle, belowEnd, most, bounds);
        } else if (belowEnd > belowStart) {
            bounds.add(end);
        } else if (bounds.size() > 1) {
            bounds.set(bounds.size() - 1, end);
        }
    }

    private double[] shares(Tally tally) {
        Tally earned = new Tally(quota.length());
        for (int quarter = 0; quarter < 4; quarter++) {
            int[] classOf = quarter(quarter).classOf;
            int firstCell = firstCell(quarter);
            for (int subset = 0; subset < classOf.length; subset++) {
                double amount = tally.get(firstCell + classOf[subset]);
                for (int rest = subset; rest != 0; rest &= rest - 1) {
                    earned.add(firstVoter(quarter) + Integer.numberOfTrailingZeros(rest), amount);
                }
            }
        }
        double owed = tally.get(firstCell(4));
        double[] shares = new double[quota.length()];
        for (int voter = 0; voter < shares.length; voter++) {
            // Equal votes get equal shares to the last digit.
            boolean isTwin = voter > 0 && quota.votes()[voter] == quota.votes()[voter - 1];
            shares[voter] = isTwin ? shares[voter - 1] : (quota.met() ? 1 : -1) * Payoffs.net(earned.get(voter), -owed);
        }
        return shares;
    }

    @Override
    public int blocks() {
        return blockStarts.length - 1;
    }

    @Override
    public Worker<Tally> newWorker() {
        KeySweep sweep = new KeySweep(this);
        Tally tally = new Tally(firstCell(4) + 1);
        return new Worker<>() {
            @Override
            public void run(int block) {
                sweep.run(blockStarts[block], blockStarts[block + 1], tally);
            }

            @Override
            public Tally result() {
                return tally;
            }
        };
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }
}
