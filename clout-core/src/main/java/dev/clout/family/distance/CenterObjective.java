package dev.clout.family.distance;

import dev.clout.game.Estimate;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The eccentricity game for the search: minus the worst distance, and far less for each node that is not reached. */
final class CenterObjective implements Searchable {
    /** A group is put in order by each member's gain if that takes no more than this, and else farthest first. */
    static final WorkLimit GREEDY_ORDER = WorkLimit.ofSteps(2e8);

    private final Demand demand;
    private final RelabelledGraph relabelled;
    private final double penalty;

    CenterObjective(Demand demand) {
        this.demand = demand;
        relabelled = demand.relabelled();
        penalty = demand.longest();
    }

    @Override
    public double worth(BitSet group, Options options) {
        double[] gaps = demand.distancesFrom(group);
        return group.isEmpty() ? 0 : worth(gaps, gaps);
    }

    /** Of the group whose distance to each node is the lower of two. */
    private double worth(double[] gaps, double[] others) {
        double worst = 0;
        int unreached = 0;
        for (int v = 0; v < gaps.length; v++) {
            double gap = demand.counts(v) ? Math.min(gaps[v], others[v]) : 0;
            unreached += gap == Double.POSITIVE_INFINITY ? 1 : 0;
            worst = Math.max(worst, gap);
        }
        return 0 - (unreached > 0 ? penalty * unreached : worst);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        double[] gaps = demand.distancesFrom(group);
        double before = group.isEmpty() ? 0 : worth(gaps, gaps);
        LocalSearch search = LocalSearch.on(relabelled.out());
        double[] gains = new double[outsiders.length];
        for (int i = 0; i < gains.length; i++) {
            search.below(relabelled.label(outsiders[i]), Double.MAX_VALUE, gaps);
            gains[i] = worth(gaps, search.distance) - before;
        }
        return gains;
    }

    @Override
    public double steps(int outsiders) {
        CompressedRows out = relabelled.out();
        return 500 + (outsiders + 2.0) * ((out.hasLengths() ? 20.0 : 4.0) * out.nodeCount() + out.arcCount());
    }

    @Override
    public double scale(int size) {
        return -1;
    }

    @Override
    public boolean provesQuickly() {
        return true;
    }

    @Override
    public Solution search(Problem problem, Options options) {
        return new CenterSearch(demand, problem, options).tightest();
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        Solution found = new CenterSearch(demand, problem, options)
                .cheapest(-problem.target().getAsDouble());
        if (!found.missesTarget()) {
            return found;
        }
        Solution nearest = search(problem.withoutTarget(), options);
        return problem.isMet(worth(problem.with(nearest.members()), options))
                ? Solution.of(nearest.members())
                : nearest.missingTarget();
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        return members.length * steps(members.length / 2) <= options.steps(GREEDY_ORDER)
                ? Searchable.super.order(problem, members, options)
                : CenterSearch.farthestFirst(demand, problem.among(members), new int[0], 0);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        double[] gaps = demand.distancesFrom(problem.given());
        List<Estimate> worths =
                new ArrayList<>(List.of(Estimate.exact(problem.given().isEmpty() ? 0 : -demand.worst(gaps))));
        LocalSearch search = LocalSearch.on(relabelled.out());
        for (int member : order) {
            Demand.join(search, relabelled.label(member), gaps);
            worths.add(Estimate.exact(-demand.worst(gaps)));
        }
        return new Account(worths, List.of());
    }
}
