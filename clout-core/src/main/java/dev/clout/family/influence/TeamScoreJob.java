package dev.clout.family.influence;

import dev.clout.game.Teams;
import dev.clout.reduction.Payoffs;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums what reverse-reachable sets pay under the Owen value, and the squares. The teams that meet a set
 * share it equally, and each splits its share among its members there. The result has the nodes' cells, then the teams'.
 */
final class TeamScoreJob extends FixedPointJob {
    private static final long serialVersionUID = 1L;

    /** A node's lanes, sum and sum of squares. */
    private static final int STRIDE = 3;

    private final Teams teams;
    private final Roulette roulette;

    TeamScoreJob(Triggers triggers, Roots roots, Teams teams, Roulette roulette, long sets, long seed) {
        super(triggers, roots, sets, seed);
        this.teams = teams;
        this.roulette = roulette;
    }

    /** Adds a result to the payments of the nodes, and then to those of the teams. */
    void addTo(List<Payments> payments, long[] result) {
        int at = 0;
        for (Payments paid : payments) {
            for (int i = 0; i < paid.sums.length; i++, at += STRIDE) {
                paid.sums[i] += (double) result[at + 1] / one;
                paid.squares[i] += (double) result[at + 2] / one;
            }
            paid.countSets(sets);
        }
    }

    @Override
    public Worker<long[]> newWorker() {
        return new Scorer();
    }

    /** At index r, the fewest teams that a set of r nodes can meet. */
    private int[] fewestTeams() {
        int[] sizes =
                IntStream.range(0, teams.count()).map(teams::size).sorted().toArray();
        int[] fewest = new int[n + 1];
        int used = 0;
        int held = 0;
        for (int size = 1; size <= n; size++) {
            if (size > held && used < sizes.length) {
                held += sizes[sizes.length - ++used];
            }
            fewest[size] = used;
        }
        return fewest;
    }

    private final class Scorer implements Worker<long[]>, SetLanes.Sink {
        private final long[] cells = new long[Math.multiplyExact(n + teams.count(), STRIDE)];
        private final int[] fewestTeams = fewestTeams();
        private final Payoffs[] amongTeams = {new Payoffs(Semivalue.shapley(), teams.count())};
        private final SetLanes lanes = newLanes(cells, STRIDE, this);

        /** For the set at hand: its members in each team, and the teams that it meets. */
        private final int[] mates = new int[teams.count()];

        private final int[] met = new int[teams.count() + 1];

        @Override
        public void run(int block) {
            draw(block, lanes);
        }

        @Override
        public int safeSize() {
            return roulette.safeSize(amongTeams);
        }

        /** No member gets more than a whole team, whose share is largest where the set meets fewest. */
        @Override
        public double chanceToFinish(int size) {
            return roulette.chanceToFinish(amongTeams, fewestTeams[size]);
        }

        @Override
        public void accept(int[] members, int size) {
            int count = 0;
            boolean isOpen = true;
            for (int i = 0; i < size && isOpen; i++) {
                int team = teams.of(members[i]);
                isOpen = team != Teams.GIVEN;
                if (isOpen) {
                    met[count] = team;
                    count += mates[team]++ == 0 ? 1 : 0;
                }
            }
            if (isOpen) {
                share(members, size, count);
            }
            for (int i = 0; i < count; i++) {
                mates[met[i]] = 0;
            }
        }

        private void share(int[] members, int size, int teamsMet) {
            double perTeam = 1 / (teamsMet * chanceToFinish(size));
            for (int i = 0; i < size; i++) {
                pay(members[i], perTeam / mates[teams.of(members[i])]);
            }
            for (int i = 0; i < teamsMet; i++) {
                pay(n + met[i], perTeam);
            }
        }

        private void pay(int payee, double amount) {
            cells[STRIDE * payee + 1] += (long) Math.rint(amount * one);
            cells[STRIDE * payee + 2] += (long) Math.ceil(amount * amount * one);
        }

        @Override
        public long[] result() {
            return cells;
        }
    }
}
