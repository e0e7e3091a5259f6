package dev.clout.spark;

import dev.clout.run.Job;
import dev.clout.run.Progress;
import dev.clout.run.Runner;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;

/**
 * Runs a job's blocks as Spark tasks. The job, and so the graph, is broadcast once, and the tasks' sums are merged in a
 * tree. Results are the same to the bit as on threads, whichever tasks fail and are retried.
 */
public final class SparkRunner implements Runner {
    /** More tasks even out slow executors, but each sends back a sum for every node. */
    private static final int TASKS_A_CORE = 3;

    private static final int POLL_MILLIS = 100;

    private final JavaSparkContext context;

    /** For {@code Options.withRunner}. */
    public SparkRunner(SparkSession spark) {
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    @Override
    public <R> R run(String task, Job<R> job, Progress progress) {
        int blocks = job.blocks();
        if (blocks <= 1) {
            return Runner.threads(1).run(task, job, progress);
        }
        progress.update(task, 0, blocks);
        int tasks = Math.min(blocks, TASKS_A_CORE * context.defaultParallelism());
        Broadcast<Parcel<Job<R>>> shipped = context.broadcast(new Parcel<>(job));
        LongAccumulator tasksDone = context.sc().longAccumulator();
        String tag = "clout-" + UUID.randomUUID();
        FutureTask<Outcome<R>> outcome = new FutureTask<>(() -> {
            context.addJobTag(tag);
            context.setJobDescription("Clout: " + task);
            return sum(shipped, tasks, tasksDone);
        });
        // Spark blocks the thread that submits, and this one must stay free to report and to cancel.
        Thread submitter = new Thread(outcome, tag);
        submitter.setDaemon(true);
        submitter.start();
        try {
            R result = await(
                            outcome,
                            progress,
                            () -> progress.update(task, Math.min(tasks, tasksDone.sum()) * blocks / tasks, blocks))
                    .get();
            progress.update(task, blocks, blocks);
            return result;
        } finally {
            cancel(submitter, outcome, tag);
            shipped.destroy();
        }
    }

    private <R> Outcome<R> sum(Broadcast<Parcel<Job<R>>> shipped, int tasks, LongAccumulator tasksDone) {
        List<Integer> numbers = IntStream.range(0, tasks).boxed().toList();
        return context.parallelize(numbers, tasks)
                .map(task -> {
                    Outcome<R> outcome = Outcome.ofTask(shipped.value().shared(), task, tasks);
                    tasksDone.add(1);
                    return outcome;
                })
                .treeReduce((left, right) -> left.merge(shipped.value().shared(), right));
    }

    private static <T> T await(FutureTask<T> future, Progress progress, Runnable report) {
        while (!progress.cancelled()) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                report.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                throw new SparkFailure(e);
            }
        }
        throw new CancellationException("the Spark job was cancelled");
    }

    /** Stops the job if it still runs. It may not have been submitted yet, hence the repeats. */
    private void cancel(Thread submitter, FutureTask<?> outcome, String tag) {
        boolean interrupted = Thread.interrupted();
        while (!outcome.isDone()) {
            context.cancelJobsWithTag(tag);
            try {
                submitter.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
