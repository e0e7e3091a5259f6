package dev.clout.work;

/**
 * An amount of work at which a method stops, or gives way to another. All such amounts are in steps. A step is one visit
 * to a node, an arc or an array's cell, so a core takes very roughly 1e9 of them in a second.
 *
 * <p>A limit is a constant of the class that it governs, and is read through {@code Options.steps}. A test forces the
 * method on either side of it with {@code Options.withLimit}.
 */
public final class WorkLimit {
    private final double steps;

    private WorkLimit(double steps) {
        this.steps = steps;
    }

    public static WorkLimit ofSteps(double steps) {
        return new WorkLimit(steps);
    }

    /** The amount where no options replace it. */
    public double usualSteps() {
        return steps;
    }
}
