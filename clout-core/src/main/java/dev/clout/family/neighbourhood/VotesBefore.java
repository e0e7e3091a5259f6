package dev.clout.family.neighbourhood;

import java.util.Arrays;

/**
 * How many votes the teams before one team bring, in a random order of teams. One thread's scratch space.
 *
 * <p>The others are put into the order one by one. With q of them placed and s of those in front, the next lands in
 * front with chance (s + 1)/(q + 2). The table holds the chance of each s and each excess e, the votes in front being
 * s + e. Teams go in by rising votes, which keeps the range of e narrow for longest.
 */
final class VotesBefore {
    private double[] table = new double[0];
    private double[] chances = new double[0];
    private int quorum;
    private int width;
    private int placed;
    private int mostInFront;
    private int mostExcess;

    /** About how many steps {@link #chances} takes. It is never less than the size of the table. */
    static double steps(int[] teamsWith, int quorum) {
        double steps = 0;
        long teams = 0;
        long excess = 0;
        for (int votes = 1; votes < quorum; votes++) {
            teams += teamsWith[votes];
            excess += (votes - 1L) * teamsWith[votes];
            steps += (double) teamsWith[votes] * (double) (Math.min(teams + 1, quorum) * Math.min(excess + 1, quorum));
        }
        return quorum + steps;
    }

    /**
     * At each index short of the quorum, the chance of that many votes. The array is reused.
     *
     * @param teamsWith at index c, how many other teams bring c votes; at the quorum, that many or more
     * @param oneMore whether there is yet another team that carries the quorum alone
     */
    double[] chances(int[] teamsWith, int quorum, boolean oneMore) {
        start(teamsWith, quorum);
        for (int votes = 1; votes < quorum; votes++) {
            for (int i = 0; i < teamsWith[votes]; i++) {
                place(votes);
            }
        }
        int carriers = teamsWith[quorum] + (oneMore ? 1 : 0);
        // The chance that all the carriers land behind, which depends only on s.
        double behind = (placed + 1.0) / (placed + 1.0 + carriers);
        for (int s = 0; s <= mostInFront; s++) {
            for (int e = 0; e <= mostExcess && s + e < quorum; e++) {
                chances[s + e] += behind * table[s * width + e];
            }
            behind *= s < placed ? (double) (placed - s) / (placed - s + carriers) : 0;
        }
        return chances;
    }

    private void start(int[] teamsWith, int quorum) {
        this.quorum = quorum;
        int teams = 0;
        int excess = 0;
        for (int votes = 1; votes < quorum; votes++) {
            teams += teamsWith[votes];
            excess += (votes - 1) * teamsWith[votes];
        }
        width = Math.min(quorum, excess + 1);
        int cells = Math.multiplyExact(width, Math.min(quorum, teams + 1));
        table = table.length < cells ? new double[cells] : table;
        chances = chances.length < quorum ? new double[quorum] : chances;
        Arrays.fill(table, 0, cells, 0);
        Arrays.fill(chances, 0, quorum, 0);
        table[0] = 1;
        placed = 0;
        mostInFront = 0;
        mostExcess = 0;
    }

    /** Rows are changed from the last to the first, so that each still reads the old row above it. */
    private void place(int votes) {
        double perGap = 1.0 / (placed + 2);
        mostInFront = Math.min(quorum - 1, mostInFront + 1);
        mostExcess = Math.min(width - 1, mostExcess + votes - 1);
        for (int s = mostInFront; s >= 0; s--) {
            double behind = (placed + 1 - s) * perGap;
            double inFront = s * perGap;
            int row = s * width;
            for (int e = Math.min(mostExcess, quorum - 1 - s); e >= 0; e--) {
                double arriving = s > 0 && e >= votes - 1 ? table[row - width + e - (votes - 1)] : 0;
                table[row + e] = behind * table[row + e] + inFront * arriving;
            }
        }
        placed++;
    }
}
