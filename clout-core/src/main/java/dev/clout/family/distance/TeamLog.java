package dev.clout.family.distance;

import static dev.clout.traversal.MultiSourceBfs.WORDS;

import dev.clout.game.Teams;
import dev.clout.traversal.MultiSourceBfs;
import java.util.Arrays;

/** The log of a {@link MultiSourceBfs}, sorted into a run for each team, and by level within it. Given nodes are left out. */
final class TeamLog {
    /** By entry: the node's number in the graph, its level, and its sources. */
    int[] nodes = new int[0];

    int[] levels = new int[0];
    long[] bits = new long[0];

    int runs;
    final int[] runStart;
    final int[] runTeam;

    private final int[] nodeOf;
    private final int[] teamOf;

    /** By team: its number of entries, and then where the next one goes. */
    private final int[] next;

    /** {@code nodeOf} gives the node of each label. */
    TeamLog(Teams teams, int[] nodeOf) {
        this.nodeOf = nodeOf;
        teamOf = new int[nodeOf.length];
        Arrays.setAll(teamOf, label -> teams.of(nodeOf[label]));
        runStart = new int[teams.count() + 1];
        runTeam = new int[teams.count()];
        next = new int[teams.count()];
    }

    void sort(MultiSourceBfs search) {
        if (nodes.length < search.size) {
            nodes = new int[search.nodes.length];
            levels = new int[nodes.length];
            bits = new long[WORDS * nodes.length];
        }
        findRuns(search);
        for (int level = 0; level < search.levels; level++) {
            for (int entry = search.levelStart[level]; entry < search.levelStart[level + 1]; entry++) {
                int label = search.nodes[entry];
                if (teamOf[label] != Teams.GIVEN) {
                    int place = next[teamOf[label]]++;
                    nodes[place] = nodeOf[label];
                    levels[place] = level;
                    for (int word = 0; word < WORDS; word++) {
                        bits[WORDS * place + word] = search.bits[WORDS * entry + word];
                    }
                }
            }
        }
    }

    private void findRuns(MultiSourceBfs search) {
        for (int run = 0; run < runs; run++) {
            next[runTeam[run]] = 0;
        }
        runs = 0;
        for (int entry = 0; entry < search.size; entry++) {
            int team = teamOf[search.nodes[entry]];
            if (team != Teams.GIVEN && next[team]++ == 0) {
                runTeam[runs++] = team;
            }
        }
        for (int run = 0; run < runs; run++) {
            runStart[run + 1] = runStart[run] + next[runTeam[run]];
            next[runTeam[run]] = runStart[run];
        }
    }
}
