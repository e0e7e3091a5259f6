package dev.clout.run;

/** Hears how far a computation is, and may stop it. Called from any thread, by one at a time. */
@FunctionalInterface
public interface Progress {
    /** {@code done} of the {@code total} steps of {@code task} are finished. Each task starts with 0. */
    void update(String task, long done, long total);

    /** True stops the computation after the steps under way, with no result. */
    default boolean cancelled() {
        return false;
    }
}
