package dev.clout.search.cover;

import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.work.WorkLimit;

/**
 * Maximum coverage in a {@link SetSystem} of n players, times a size factor.
 *
 * @param limit the work of a search for a few members, at an effort of 1
 */
public record SetObjective(SetSystem system, SizeFactor factor, WorkLimit limit) implements CoverObjective {
    /** A system that is the graph itself is searched for a moment, so that picking takes little longer than reading. */
    public static final WorkLimit NEIGHBOURS = WorkLimit.ofSteps(7e7);

    /** A system of samples, which took seconds to draw, is searched for about as long. */
    static final WorkLimit SAMPLED = WorkLimit.ofSteps(1e9);

    /** Costs and teams make a harder problem, and get this much.  */
    public static final WorkLimit HARD = WorkLimit.ofSteps(1.5e9);

    /** No count, however large, gets more than this. */
    static final WorkLimit LONGEST = WorkLimit.ofSteps(3e9);

    /** Beyond this many members, {@link #NEIGHBOURS} grows in proportion. */
    private static final double USUAL_COUNT = 50;

    /** A hard problem on a large system gets at least this many passes over it. */
    private static final double FEWEST_PASSES = 30;

    @Override
    public Cover newCover(Problem problem, Options options) {
        return new SetCover(system, problem, options);
    }

    @Override
    public double searchSteps(Problem problem, Options options) {
        if (problem.isPlainCount()) {
            double grown = options.steps(NEIGHBOURS) * problem.plannedSize() / USUAL_COUNT;
            return Math.max(options.steps(limit), Math.min(options.steps(LONGEST), grown));
        }
        // On samples, the last fraction of a percent is noise.
        return Math.max(limit == SAMPLED ? options.steps(SAMPLED) / 2 : options.steps(HARD), FEWEST_PASSES * steps(0));
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        SetSystem reachable = system.reachable(problem);
        if (reachable.needsEveryItem(problem.target().getAsDouble())) {
            Solution found =
                    FullCover.cheapest(reachable, problem, searchSteps(problem, options) * options.effort(), options);
            if (!found.missesTarget()) {
                return found;
            }
        }
        return CoverObjective.super.cheapest(problem, options);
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
