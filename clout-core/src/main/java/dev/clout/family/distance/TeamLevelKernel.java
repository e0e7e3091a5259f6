package dev.clout.family.distance;

import static dev.clout.traversal.MultiSourceBfs.SOURCES;
import static dev.clout.traversal.MultiSourceBfs.WORDS;

import dev.clout.game.Teams;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link TeamBallKernel} pays, without weights and for 256 sources at a time. The teams that each source has met
 * by each level fix a team's share of its balls. Then one team after another counts its members and is paid.
 */
final class TeamLevelKernel implements Kernel {
    /** Fewer entries are counted bit by bit. */
    private static final int ENTRIES_WORTH_ADDERS = 8;

    private final TeamBallKernel.Plan plan;
    private final CompressedRows in;
    private final MultiSourceBfs search;
    private final TeamLog log;
    private final BitCounts counter = new BitCounts();
    private final BitPrices earned = new BitPrices();
    private @Nullable Kernel oneByOne;

    /** At level · SOURCES + s: how many teams, or later how many of one team, source s first meets at that level. */
    private int[] arrivals = new int[0];

    /** At the same index, a team's share of the balls of that level and beyond. */
    private double[] shares = new double[0];

    /** By source, for the team at hand: its members up to the level at hand, and the share that they have been paid. */
    private final int[] mates = new int[SOURCES];

    private final double[] settled = new double[SOURCES];

    /** The sources that some entries hold: as bits, and as a list. */
    private final long[] union = new long[WORDS];

    private final int[] active = new int[SOURCES];

    private final long[] met = new long[WORDS];
    private final int[] teamCell = new int[1];

    TeamLevelKernel(TeamBallKernel.Plan plan, CompressedRows in, CompressedRows out) {
        this.plan = plan;
        this.in = in;
        search = new MultiSourceBfs(in, out);
        log = new TeamLog(plan.teams(), plan.nodeOf());
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        double horizon = 0;
        for (int i = from; i < to; i++) {
            horizon = Math.max(horizon, plan.truncated().horizon(sources[i]));
        }
        if (!search.from(sources, from, to, horizon)) {
            oneByOne = oneByOne == null ? plan.allBalls(LocalSearch.on(in)) : oneByOne;
            oneByOne.credit(sources, from, to, accumulator);
            return;
        }
        log.sort(search);
        if (arrivals.length < search.levels * SOURCES) {
            arrivals = new int[2 * search.levels * SOURCES];
            shares = new double[arrivals.length];
        }
        for (int run = 0; run < log.runs; run++) {
            countFirstMeetings(log.runStart[run], log.runStart[run + 1]);
        }
        findShares(to - from);
        double[] gains = accumulator.gains(0);
        for (int run = 0; run < log.runs; run++) {
            countMembers(log.runStart[run], log.runStart[run + 1]);
            teamCell[0] = plan.nodeOf().length + log.runTeam[run];
            gains[teamCell[0]] += payMembers(log.runStart[run], log.runStart[run + 1], gains);
            accumulator.touch(teamCell, 1);
        }
        accumulator.touch(log.nodes, log.runStart[log.runs]);
    }

    private void countFirstMeetings(int first, int end) {
        Arrays.fill(met, 0);
        for (int entry = first; entry < end; entry++) {
            for (int word = 0; word < WORDS; word++) {
                long bits = log.bits[WORDS * entry + word];
                countBits(bits & ~met[word], log.levels[entry] * SOURCES + word * Long.SIZE);
                met[word] |= bits;
            }
        }
    }

    private void countBits(long bits, int at) {
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            arrivals[at + Long.numberOfTrailingZeros(rest)]++;
        }
    }

    /** Beyond the last level that a source reaches, its ball stays the same, so the drops of f there just add up. */
    private void findShares(int sources) {
        TruncatedDecay truncated = plan.truncated();
        for (int s = 0; s < sources; s++) {
            int source = search.nodes[s];
            boolean isGiven = plan.teams().of(plan.nodeOf()[source]) == Teams.GIVEN;
            int teams = 0;
            for (int level = 0; level < search.levels; level++) {
                teams += arrivals[level * SOURCES + s];
            }
            double share = 0;
            double outside = truncated.floor(source);
            for (int level = search.levels - 1; level >= 0; level--) {
                if (!isGiven && level <= truncated.horizon(source)) {
                    double worth = truncated.decay.at(level);
                    share += truncated.weight(source) * (worth - outside) / teams;
                    outside = worth;
                }
                shares[level * SOURCES + s] = share;
                teams -= arrivals[level * SOURCES + s];
                arrivals[level * SOURCES + s] = 0;
            }
        }
    }

    private void countMembers(int first, int end) {
        for (int from = first, to = first; from < end; from = to) {
            while (to < end && log.levels[to] == log.levels[from]) {
                to++;
            }
            int at = log.levels[from] * SOURCES;
            if (to - from >= ENTRIES_WORTH_ADDERS) {
                counter.start(arrivals, at);
                counter.addAll(log.bits, from, to);
                counter.finish();
            } else {
                for (int i = WORDS * from; i < WORDS * to; i++) {
                    countBits(log.bits[i], at + i % WORDS * Long.SIZE);
                }
            }
            for (int i = listActive(from, to) - 1; i >= 0; i--) {
                mates[active[i]] += arrivals[at + active[i]];
            }
        }
    }

    /** Pays one team's entries from its last level to its first, and returns the team's total. */
    private double payMembers(int first, int end, double[] gains) {
        double total = 0;
        for (int to = end, from = end; to > first; to = from) {
            while (from > first && log.levels[from - 1] == log.levels[to - 1]) {
                from--;
            }
            int at = log.levels[from] * SOURCES;
            int count = listActive(from, to);
            for (int i = 0; i < count; i++) {
                int s = active[i];
                earned.ofSource[s] += (shares[at + s] - settled[s]) / mates[s];
                settled[s] = shares[at + s];
            }
            earned.prepare(to - from);
            for (int entry = from; entry < to; entry++) {
                gains[log.nodes[entry]] += earned.ofEntry(log.bits, entry);
            }
            total += leaveLevel(at, count);
        }
        return total;
    }

    /** Takes a level's members off the counts, and returns the shares of the sources that meet the team no earlier. */
    private double leaveLevel(int at, int count) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            int s = active[i];
            mates[s] -= arrivals[at + s];
            arrivals[at + s] = 0;
            if (mates[s] == 0) {
                total += settled[s];
                settled[s] = 0;
                earned.ofSource[s] = 0;
            }
        }
        return total;
    }

    /** Lists the sources that any of these entries holds, and returns how many there are. */
    private int listActive(int from, int to) {
        Arrays.fill(union, 0);
        for (int entry = from; entry < to; entry++) {
            for (int word = 0; word < WORDS; word++) {
                union[word] |= log.bits[WORDS * entry + word];
            }
        }
        int count = 0;
        for (int word = 0; word < WORDS; word++) {
            for (long rest = union[word]; rest != 0; rest &= rest - 1) {
                active[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return count;
    }
}
