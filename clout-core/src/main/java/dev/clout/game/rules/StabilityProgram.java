package dev.clout.game.rules;

import dev.clout.graph.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The linear program of the least core or of the cost of stability, solved by adding constraints as they are broken.
 *
 * <p>The optimum of a few constraints leaps about, and the groups that object to it say little. So the diagram is
 * asked about a point between that optimum and the best payoff known to be stable, and the two close in on each other.
 */
final class StabilityProgram {
    private static final int MOST_GROUPS = 20_000;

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
        while (groups.size() <= MOST_GROUPS) {
            double[] bound = solveKnownGroups();
            while (true) {
                if (shortfall(strongest(bound), bound) <= diagram.tolerance()) {
                    return bound;
                }
                if (stable[n] - bound[n] <= diagram.tolerance() / 2) {
                    return stable;
                }
                double[] between = halfway(stable, bound);
                if (addObjectors(between)) {
                    break;
                }
                if (Arrays.equals(between, stable)) {
                    throw unsolved();
                }
                stable = between;
            }
        }
        throw new InputException(
                "the linear program for this core needs more than " + MOST_GROUPS + " groups. Split the game.");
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

    private static double[] halfway(double[] one, double[] other) {
        double[] point = new double[one.length];
        Arrays.setAll(point, i -> (one[i] + other[i]) / 2);
        return point;
    }

    private BitSet strongest(double[] point) {
        return diagram.objectors(Arrays.copyOf(point, n)).strongest();
    }

    private double shortfall(BitSet group, double[] point) {
        return diagram.excess(group, point) - (relief == Relief.EPSILON ? point[n] : 0);
    }

    private boolean addObjectors(double[] point) {
        boolean added = false;
        for (BitSet group : diagram.objectors(Arrays.copyOf(point, n)).strongestByPlayer()) {
            added |= shortfall(group, point) > diagram.tolerance() / 2 && groups.add(group);
        }
        return added;
    }

    private double[] solveKnownGroups() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression total = model.addExpression().level(whole / diagram.unit());
        for (int player = 0; player < n; player++) {
            total.set(model.addVariable(), 1);
        }
        Variable amount = model.addVariable().weight(1);
        if (relief == Relief.SUBSIDY) {
            total.set(amount.lower(0), -1);
        }
        for (BitSet group : groups) {
            Expression paid = model.addExpression().lower(diagram.worth(group) / diagram.unit());
            group.stream().forEach(player -> paid.set(player, 1));
            if (relief == Relief.EPSILON) {
                paid.set(amount, 1);
            }
        }
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            throw unsolved();
        }
        double[] point = new double[n + 1];
        Arrays.setAll(point, i -> result.doubleValue(i) * diagram.unit());
        return point;
    }

    private static InputException unsolved() {
        return new InputException(
                "the linear program for this core is beyond a double's precision. Bring the worths of the rules closer in size.");
    }
}
