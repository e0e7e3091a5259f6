package dev.clout.family.neighbourhood;

import dev.clout.game.Teams;
import dev.clout.graph.Adjacency;
import dev.clout.reduction.Tally;
import java.util.Arrays;

/**
 * Who completes one node's quorum, over the orders that keep teams together. Each in-neighbour has one vote, and the node
 * itself may carry the quorum alone. The node's own team is then called the home team. For one thread at a time.
 *
 * <p>With a quorum of 1, the first team to arrive wins, and each of its voters is as likely to be first. Otherwise a
 * table gives the chance that the teams before a given one bring x votes, for each x short of the quorum. Teams with
 * equally many voters share a table.
 */
final class Quorum {
    private final Adjacency in;
    private final Teams teams;

    /** By team, how many in-neighbours it holds. The node's own team is listed even with none. */
    private final int[] voters;

    private final int[] listed;
    private int listedCount;

    private int node;
    private int quorum;

    /** The node's team if the node can carry the quorum, else {@link Teams#GIVEN}. */
    private int home;

    /** At index c, how many teams other than the home team bring c votes; at the quorum, that many or more. */
    private int[] teamsWith = new int[0];

    /** At index c, the chance that the votes before a team with c fall short of the quorum by c or fewer. */
    private double[] decisive = new double[0];

    private final VotesBefore before = new VotesBefore();

    Quorum(Adjacency in, Teams teams) {
        this.in = in;
        this.teams = teams;
        voters = new int[teams.count()];
        listed = new int[teams.count() + 1];
    }

    /** Prepares for one node's vote, and returns false if the given nodes have already decided it. */
    boolean open(int v, int wholeQuorum, boolean winsItself) {
        for (int i = 0; i < listedCount; i++) {
            voters[listed[i]] = 0;
        }
        listedCount = 0;
        node = v;
        quorum = wholeQuorum;
        home = winsItself ? teams.of(v) : Teams.GIVEN;
        for (int arc = in.start(v), end = in.end(v); arc < end; arc++) {
            int team = teams.of(in.neighbour(arc));
            if (team == Teams.GIVEN) {
                quorum--;
            } else {
                listed[listedCount] = team;
                listedCount += voters[team]++ == 0 ? 1 : 0;
            }
        }
        if (home != Teams.GIVEN && voters[home] == 0) {
            listed[listedCount++] = home;
        }
        return quorum > 0 && (!winsItself || home != Teams.GIVEN);
    }

    /** About how many steps {@link #share} takes. */
    double steps() {
        countTeams();
        long tables = 1
                + Arrays.stream(teamsWith, 1, quorum + 1)
                        .filter(count -> count > 0)
                        .count();
        return (double) tables * VotesBefore.steps(teamsWith, quorum);
    }

    /** Adds each node's expected share of a prize to its cell. */
    void share(double prize, Tally tally) {
        if (quorum == 1) {
            shareWithFirst(prize / listedCount, tally);
        } else {
            shareWithPivot(prize, tally);
        }
    }

    private void shareWithFirst(double perTeam, Tally tally) {
        double atHome = home == Teams.GIVEN ? 0 : perTeam / (voters[home] + 1);
        tally.add(node, atHome);
        for (int arc = in.start(node), end = in.end(node); arc < end; arc++) {
            int team = teams.of(in.neighbour(arc));
            if (team != Teams.GIVEN) {
                tally.add(in.neighbour(arc), team == home ? atHome : perTeam / voters[team]);
            }
        }
    }

    private void shareWithPivot(double prize, Tally tally) {
        countTeams();
        for (int votes = 1; votes <= quorum; votes++) {
            if (teamsWith[votes] > 0) {
                teamsWith[votes]--;
                double[] chances = before.chances(teamsWith, quorum, home != Teams.GIVEN);
                teamsWith[votes]++;
                decisive[votes] = sum(chances, quorum - votes, quorum);
            }
        }
        double atHome = home == Teams.GIVEN ? 0 : shareAtHome(prize, tally);
        for (int arc = in.start(node), end = in.end(node); arc < end; arc++) {
            int team = teams.of(in.neighbour(arc));
            if (team != Teams.GIVEN) {
                double share = team == home ? atHome : prize * decisive[Math.min(voters[team], quorum)] / voters[team];
                tally.add(in.neighbour(arc), share);
            }
        }
    }

    /** Pays the node, and returns what each voter of the home team gets. Within that team, every place in the order is equally likely. */
    private double shareAtHome(double prize, Tally tally) {
        double[] chances = before.chances(teamsWith, quorum, false);
        int mates = voters[home];
        double own = 0;
        double mate = 0;
        for (int votes = 0; votes < quorum; votes++) {
            int lacking = quorum - votes;
            own += chances[votes] * Math.min(lacking, mates + 1);
            // A voter needs lacking − 1 voters before it, and the node among those after it.
            mate += lacking <= mates ? chances[votes] * (mates - lacking + 1) / mates : 0;
        }
        tally.add(node, prize * own / (mates + 1));
        return prize * mate / (mates + 1);
    }

    private void countTeams() {
        if (teamsWith.length <= quorum) {
            teamsWith = new int[2 * quorum];
            decisive = new double[2 * quorum];
        }
        Arrays.fill(teamsWith, 0, quorum + 1, 0);
        for (int i = 0; i < listedCount; i++) {
            if (listed[i] != home) {
                teamsWith[Math.min(voters[listed[i]], quorum)]++;
            }
        }
    }

    private static double sum(double[] numbers, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += numbers[i];
        }
        return sum;
    }
}
