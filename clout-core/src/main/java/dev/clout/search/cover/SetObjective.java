package dev.clout.search.cover;

import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.work.WorkLimit;

/**
 * Maximum coverage in a {@link SetSystem} of n players, times a size factor.
 *
 * @param limit the work of a search for a few members, at an effort of 1
 */
public record SetObjective(SetSystem system, SizeFactor factor, WorkLimit limit) implements CoverObjective {
    /** A system that is the graph itself is searched for a moment, so that picking takes little longer than reading. */
    public static final WorkLimit NEIGHBOURS = WorkLimit.ofSteps(7e7);

    /** A system that took seconds to make is searched for about one more. */
    public static final WorkLimit STORED = WorkLimit.ofSteps(1e9);

    /** Costs and teams make a harder problem, and get this much. So does a very large group. */
    static final WorkLimit HARD = WorkLimit.ofSteps(3e9);

    /** Beyond this many members, {@link #NEIGHBOURS} grows in proportion. */
    private static final double USUAL_COUNT = 50;

    @Override
    public Cover newCover(Problem problem, Options options) {
        return new SetCover(system, problem, options);
    }

    @Override
    public double searchSteps(Problem problem, Options options) {
        double grown = options.steps(NEIGHBOURS) * problem.plannedSize() / USUAL_COUNT;
        return problem.isPlainCount()
                ? Math.max(options.steps(limit), Math.min(options.steps(HARD), grown))
                : options.steps(HARD);
    }

    @Override
    public double steps(int outsiders) {
        return 500.0
                + system.items()
                + system.itemsOf().nodeCount()
                + system.itemsOf().arcCount();
    }

    @Override
    public double scale(int size) {
        return factor.of(size, system.itemsOf().nodeCount());
    }
}
