package dev.clout.family.distance;

import dev.clout.game.Teams;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Search;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The Owen value of the balls around one source at a time. The ball of the nearest r nodes is worth f(d_r) − f(d_{r+1}).
 * The teams that meet it share that equally, and each splits its share among its members in the ball. A forward pass
 * counts both, and a backward pass keeps a running sum for each team. It pays the nodes by number, and then the teams.
 */
final class TeamBallKernel {
    private final Search search;
    private final TruncatedDecay truncated;
    private final int[] nodeOf;
    private final int[] teamOf;

    /** By place in the search: the node's team, and how many of that team are no further. */
    private final int[] teamAt;

    private final int[] matesAt;

    /** By team: its members met so far, what each member in all later balls has earned, and the share that went into that. */
    private final int[] met;

    private final double[] earned;
    private final double[] settled;

    private final int[] paid;

    /** What the kernels of all threads share. {@code nodeOf} gives the node of each label. */
    @SuppressWarnings("ArrayRecordComponent")
    record Plan(TruncatedDecay truncated, Teams teams, int[] nodeOf) implements Serializable {
        Kernel allBalls(Search search) {
            TeamBallKernel balls = new TeamBallKernel(search, this);
            return (sources, from, to, accumulator) -> {
                for (int i = from; i < to; i++) {
                    int count = search.from(sources[i], truncated.horizon(sources[i]));
                    balls.pay(sources[i], count, truncated.floor(sources[i]), 1, accumulator);
                }
            };
        }

        /** Kernels that pay {@code sign} times the inner balls alone: those found by scanning at most so many arcs. */
        Kernel.Factory innerBalls(CompressedRows rows, int arcs, int sign) {
            return () -> {
                LocalSearch search = LocalSearch.on(rows);
                TeamBallKernel balls = new TeamBallKernel(search, this);
                return (sources, from, to, accumulator) -> {
                    for (int i = from; i < to; i++) {
                        int count = search.from(sources[i], truncated.horizon(sources[i]), arcs);
                        double beyond = search.gaveUp()
                                ? truncated.decay.at(search.sorted[--count])
                                : truncated.floor(sources[i]);
                        balls.pay(sources[i], count, beyond, sign, accumulator);
                    }
                };
            };
        }
    }

    private TeamBallKernel(Search search, Plan plan) {
        int n = plan.nodeOf.length;
        this.search = search;
        truncated = plan.truncated;
        nodeOf = plan.nodeOf;
        teamOf = new int[n];
        Arrays.setAll(teamOf, label -> plan.teams.of(nodeOf[label]));
        teamAt = new int[n];
        matesAt = new int[n];
        met = new int[plan.teams.count()];
        earned = new double[met.length];
        settled = new double[met.length];
        paid = new int[n + met.length];
    }

    /** Pays for the balls of up to {@code count} nodes, f being {@code beyond} outside the last. */
    private void pay(int source, int count, double beyond, int sign, ScoreAccumulator accumulator) {
        // A given node is covered already. No other source's balls hold one, since its horizon ends short of them.
        if (teamOf[source] == Teams.GIVEN) {
            return;
        }
        double weight = sign * truncated.weight(source);
        double[] gains = accumulator.gains(0);
        int teams = countTeams(count);
        int paidCount = count;
        double share = 0;
        double distance = Double.NaN;
        double outside = beyond;
        for (int place = count - 1; place >= 0; place--) {
            if (search.sorted[place] != distance) {
                distance = search.sorted[place];
                double worth = truncated.decay.at(distance);
                share += weight * (worth - outside) / teams;
                outside = worth;
            }
            int team = teamAt[place];
            // The team has had this many members in every ball since its last member, counting inwards.
            if (share != settled[team]) {
                earned[team] += (share - settled[team]) / matesAt[place];
                settled[team] = share;
            }
            paid[place] = nodeOf[search.order[place]];
            gains[paid[place]] += earned[team];
            if (matesAt[place] == 1) {
                paid[paidCount] = nodeOf.length + team;
                gains[paid[paidCount++]] += share;
                forget(team);
                teams--;
            }
        }
        accumulator.touch(paid, paidCount);
    }

    private int countTeams(int count) {
        int teams = 0;
        for (int place = 0; place < count; place++) {
            int team = teamOf[search.order[place]];
            teamAt[place] = team;
            matesAt[place] = ++met[team];
            teams += met[team] == 1 ? 1 : 0;
        }
        return teams;
    }

    private void forget(int team) {
        met[team] = 0;
        earned[team] = 0;
        settled[team] = 0;
    }
}
