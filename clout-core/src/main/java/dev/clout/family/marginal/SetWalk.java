package dev.clout.family.marginal;

import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;

/**
 * Visits connected sets by deciding, for one neighbour of the set at a time, whether it is in or out.
 *
 * <p>A decision's node is credited once, with the sum over all the sets below it, so a set costs O(1). Where worth
 * depends on size alone, a neighbour that would bring no new neighbours is left free and never branched on.
 */
final class SetWalk implements Job.Worker<Tally> {
    private final Enumeration game;
    private final long[] neighbours;
    private final int n;
    private final int values;
    private final int splits;
    private final boolean whole;
    private final SetPayoffs payoffs;
    private final Members coalition;
    private final double[][] sumsAtDepth;
    private final double[] scores;
    private final Tally tally;
    private long barred;
    private long visitsLeft = Long.MAX_VALUE;

    SetWalk(Enumeration game, List<Semivalue> values, int splits) {
        this.game = game;
        this.values = values.size();
        this.splits = splits;
        neighbours = game.neighbours;
        n = neighbours.length;
        whole = game.pay == Enumeration.Pay.WHOLE;
        payoffs = new SetPayoffs(game, values);
        coalition = new Members(n);
        sumsAtDepth = new double[n + 1][SetPayoffs.ROLES * values.size()];
        scores = new double[values.size() * n];
        tally = new Tally(scores.length);
    }

    boolean endsWithin(long visits) {
        visitsLeft = visits;
        for (int start = 0; start < game.starts.size(); start++) {
            run(start);
        }
        return visitsLeft >= 0;
    }

    @Override
    public void run(int block) {
        Enumeration.Start start = game.starts.get(block >> splits);
        long everyone = -1L >>> (Long.SIZE - n);
        long adjacent = 0;
        for (long rest = start.members(); rest != 0; rest &= rest - 1) {
            adjacent |= neighbours[Long.numberOfTrailingZeros(rest)];
        }
        barred = start.barred();
        long open = everyone & ~start.members() & ~(whole ? barred : 0);
        visit(start.members(), open & adjacent, open & ~adjacent, 0, 0, 0, block & ((1 << splits) - 1));
        credit(start.members(), sumsAtDepth[0], SetPayoffs.MEMBER);
        credit(whole ? everyone : 0, sumsAtDepth[0], SetPayoffs.OUTSIDER);
        for (int cell = 0; cell < scores.length; cell++) {
            tally.add(cell, start.weight() * scores[cell]);
        }
        Arrays.fill(scores, 0);
    }

    /** Leaves the payoffs of all the sets below in {@code sumsAtDepth[depth]}. {@code path} has the block's decisions. */
    private void visit(long members, long adjacent, long unseen, int outsiders, int free, int depth, int path) {
        long shut = adjacent & barred;
        long undecided = adjacent & ~barred;
        long freed = 0;
        int next = Long.numberOfTrailingZeros(undecided);
        int widest = 0;
        for (long rest = game.worth == null ? undecided : 0; rest != 0; rest &= rest - 1) {
            int node = Long.numberOfTrailingZeros(rest);
            int width = Long.bitCount(neighbours[node] & unseen);
            freed |= width == 0 ? 1L << node : 0;
            if (width > widest) {
                widest = width;
                next = node;
            }
        }
        undecided &= ~freed;
        int nowOut = outsiders + Long.bitCount(shut);
        int nowFree = free + Long.bitCount(freed);
        double[] sums = sumsAtDepth[depth];
        Arrays.fill(sums, 0);
        if (undecided == 0) {
            visitsLeft--;
            if (path == 0 && values > 0) {
                pay(members, nowOut, nowFree, sums);
            }
        } else if (visitsLeft >= 0) {
            long bit = 1L << next;
            long brought = neighbours[next] & unseen;
            long others = undecided ^ bit;
            if (depth >= splits || (path & 1) == 0) {
                visit(members | bit, others | brought, unseen ^ brought, nowOut, nowFree, depth + 1, path >> 1);
                lift(bit, depth, SetPayoffs.MEMBER);
            }
            if (depth >= splits || (path & 1) == 1) {
                visit(members, others, unseen, nowOut + 1, nowFree, depth + 1, path >> 1);
                lift(whole ? 0 : bit, depth, SetPayoffs.OUTSIDER);
            }
        }
        credit(freed, sums, SetPayoffs.FREE);
        credit(shut, sums, SetPayoffs.OUTSIDER);
    }

    private void pay(long members, int outsiders, int free, double[] sums) {
        double[] row = payoffs.row(Long.bitCount(members), outsiders, free);
        coalition.setBits(members);
        double factor = game.worth == null ? 1 : coalition.worth(game.worth);
        for (int i = 0; i < sums.length; i++) {
            sums[i] = factor * row[i];
        }
    }

    /**
     * Credits the node just decided with the payoffs of the branch below it, and adds those to the sums at this depth.
     */
    private void lift(long node, int depth, int role) {
        double[] branch = sumsAtDepth[depth + 1];
        double[] sums = sumsAtDepth[depth];
        credit(node, branch, role);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += branch[i];
        }
    }

    private void credit(long nodes, double[] sums, int role) {
        for (int value = 0; value < values; value++) {
            double payoff = sums[SetPayoffs.ROLES * value + role];
            for (long rest = nodes; rest != 0; rest &= rest - 1) {
                scores[value * n + Long.numberOfTrailingZeros(rest)] += payoff;
            }
        }
    }

    @Override
    public Tally result() {
        return tally;
    }
}
