package dev.clout.search.cover;

import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;

/** Maximum coverage in a {@link SetSystem} of n players, times a size factor. */
public record SetObjective(SetSystem system, SizeFactor factor, double searchSteps) implements CoverObjective {
    @Override
    public Cover newCover(Problem problem, Options options) {
        return new SetCover(system, problem, options);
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
