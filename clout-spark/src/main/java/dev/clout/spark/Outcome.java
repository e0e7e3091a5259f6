package dev.clout.spark;

import dev.clout.graph.InputException;
import dev.clout.run.Job;
import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * The result of a Spark task: the sum of its blocks, or the exception with which they refused the input. That is
 * returned and not thrown, because Spark would retry a failed task in vain.
 */
final class Outcome<R> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable Parcel<R> sum;
    private final @Nullable Parcel<RuntimeException> refusal;

    private Outcome(@Nullable Parcel<R> sum, @Nullable Parcel<RuntimeException> refusal) {
        this.sum = sum;
        this.refusal = refusal;
    }

    /** Runs every {@code tasks}-th block, so that a run of costly blocks is spread over the tasks. */
    static <R> Outcome<R> ofTask(Job<R> job, int task, int tasks) {
        try {
            Job.Worker<R> worker = job.newWorker();
            for (long block = task; block < job.blocks(); block += tasks) {
                TaskContext.get().killTaskIfInterrupted();
                worker.run((int) block);
            }
            return new Outcome<>(new Parcel<>(worker.result()), null);
        } catch (InputException | IllegalArgumentException e) {
            return new Outcome<>(null, new Parcel<>(e));
        }
    }

    Outcome<R> merge(Job<R> job, Outcome<R> other) {
        if (sum == null || other.sum == null) {
            return sum == null ? this : other;
        }
        return new Outcome<>(new Parcel<>(job.merge(sum.open(), other.sum.open())), null);
    }

    /** The sum; throws the refusal if there is one. */
    R get() {
        if (refusal != null) {
            throw refusal.open();
        }
        return Objects.requireNonNull(sum).open();
    }
}
