package dev.clout.game.rules;

import dev.clout.graph.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The linear program of the least core or of the cost of stability, solved by adding constraints as they are broken.
 *
 * <p>With few constraints the optimum jumps from round to round, and the constraints that it breaks are of little use. So
 * this is in-out separation: broken constraints are sought at a point between that optimum, which bounds the relief from
 * below, and the best payoff known to be stable, which bounds it from above. The search ends when the two meet.
 */
final class StabilityProgram {
    private static final int MOST_GROUPS = 20_000;
    private static final int MOST_HALVINGS = 20;
    private static final int SLACK_GROUPS_A_PLAYER = 4;
    private static final double NARROWING = 0.95;

    static {
        // Without this property, ojAlgo writes a notice about the hardware to standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    /** What is minimised: the shortfall allowed to each group, or the amount added to the whole. */
    enum Relief {
        EPSILON,
        SUBSIDY
    }

    private final WorthDiagram diagram;
    private final Relief relief;
    private final int n;
    private final double whole;
    private final Set<BitSet> groups = new LinkedHashSet<>();

    /** Needs two players or more. */
    StabilityProgram(WorthDiagram diagram, Relief relief) {
        this.diagram = diagram;
        this.relief = relief;
        n = diagram.players();
        whole = diagram.worth(diagram.everyone());
        for (int player = 0; player < n; player++) {
            BitSet alone = new BitSet();
            alone.set(player);
            groups.add(alone);
        }
    }

    /** Each player's pay, and then the relief. */
    double[] solve() {
        double[] stable = equalShares();
        double gap = Double.POSITIVE_INFINITY;
        while (groups.size() <= MOST_GROUPS) {
            double[] bound = solveKnownGroups();
            if (stable[n] - bound[n] < gap * NARROWING) {
                gap = stable[n] - bound[n];
                forgetSlackGroups(stable, bound);
            }
            if (isStable(bound)) {
                return bound;
            }
            int known = groups.size();
            while (groups.size() == known) {
                if (stable[n] - bound[n] <= diagram.tolerance() / 2) {
                    return stable;
                }
                double[] nearer = approach(stable, bound);
                if (groups.size() == known && nearer[n] >= stable[n]) {
                    throw unsolved();
                }
                stable = nearer;
            }
        }
        throw new InputException(
                "finding this core would take comparing more than " + MOST_GROUPS + " groups. Split the game.");
    }

    /** Equal shares, with enough relief to make them stable. */
    private double[] equalShares() {
        double[] point = new double[n + 1];
        Arrays.fill(point, 0, n, whole / n);
        double worst = shortfall(strongest(point), point);
        if (relief == Relief.EPSILON) {
            point[n] = worst;
        } else if (worst > 0) {
            Arrays.fill(point, 0, n, whole / n + worst);
            point[n] = n * worst;
        }
        return point;
    }

    /** Moves from the stable point towards the bound, halving the move until it ends at a stable point. Each point tried adds the constraints that it breaks. */
    private double[] approach(double[] stable, double[] bound) {
        double[] point = bound;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            point = halfway(stable, point);
            addObjectors(point);
            if (isStable(point)) {
                return point;
            }
        }
        return stable;
    }

    private boolean isStable(double[] point) {
        return shortfall(strongest(point), point) <= diagram.tolerance() / 2;
    }

    private static double[] halfway(double[] one, double[] other) {
        double[] point = new double[one.length];
        Arrays.setAll(point, i -> (one[i] + other[i]) / 2);
        return point;
    }

    private BitSet strongest(double[] point) {
        return diagram.oracle(Arrays.copyOf(point, n)).strongest();
    }

    private double shortfall(BitSet group, double[] point) {
        return diagram.excess(group, point) - (relief == Relief.EPSILON ? point[n] : 0);
    }

    private void addObjectors(double[] point) {
        for (BitSet group : diagram.oracle(Arrays.copyOf(point, n)).strongestByPlayer()) {
            if (shortfall(group, point) > diagram.tolerance() / 2) {
                groups.add(group);
            }
        }
    }

    /** Drops the constraints with most slack, to keep the program small. Calling this only when the gap has narrowed prevents cycling. */
    private void forgetSlackGroups(double[] stable, double[] bound) {
        List<BitSet> slack = groups.stream()
                .filter(group -> group.cardinality() > 1 && shortfall(group, bound) < -diagram.tolerance())
                .map(group -> Map.entry(group, shortfall(group, stable)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        slack.subList(0, Math.max(0, slack.size() - SLACK_GROUPS_A_PLAYER * n)).forEach(groups::remove);
    }

    /**
     * Solves the dual, which has a row for each player and not for each group: weigh the groups so that all players
     * are covered alike, and the weighted worth is greatest. The rows' multipliers are the payoff.
     */
    private double[] solveKnownGroups() {
        int count = groups.size();
        double[] costs = new double[count + 3];
        double[][] rows = new double[n + 1][count + 3];
        int column = 0;
        for (BitSet group : groups) {
            costs[column] = -diagram.worth(group) / diagram.unit();
            for (int player = group.nextSetBit(0); player >= 0; player = group.nextSetBit(player + 1)) {
                rows[player][column] = 1;
            }
            rows[n][column++] = relief == Relief.EPSILON ? 1 : 0;
        }
        // The weight of the whole may have either sign, so it takes two columns. The last lets a subsidy stop at 0.
        for (int sign : new int[] {1, -1}) {
            costs[column] = -sign * whole / diagram.unit();
            for (int player = 0; player < n; player++) {
                rows[player][column] = sign;
            }
            rows[n][column++] = relief == Relief.SUBSIDY ? -sign : 0;
        }
        rows[n][column] = relief == Relief.SUBSIDY ? 1 : 0;
        LinearSolver.Builder program = LinearSolver.newBuilder(costs);
        for (int row = 0; row <= n; row++) {
            program.equality(row == n ? 1 : 0, rows[row]);
        }
        Optimisation.Result result = program.build().solve();
        if (!result.getState().isOptimal()) {
            throw unsolved();
        }
        Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
        double[] point = new double[n + 1];
        Arrays.setAll(point, i -> multipliers.doubleValue(i) * diagram.unit());
        return point;
    }

    private static InputException unsolved() {
        return new InputException(
                "rounding errors are too large to find this core. Bring the worths of the rules closer in size.");
    }
}
