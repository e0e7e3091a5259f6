package dev.clout.reduction;

import dev.clout.run.Job;
import dev.clout.run.Options;
import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs independent trials, each a block with a small result of its own. */
public final class Trials {
    /** Gives the same result for the same index every time. */
    @FunctionalInterface
    public interface Trial<T extends Serializable> extends Serializable {
        T run(int index);
    }

    private Trials() {}

    /** The results of the trials 0 to {@code count} − 1. */
    public static <T extends Serializable> List<T> run(String task, int count, Trial<T> trial, Options options) {
        return List.copyOf(options.run(task, new TrialJob<>(count, trial)).values());
    }

    private record TrialJob<T extends Serializable>(int blocks, Trial<T> trial) implements Job<SortedMap<Integer, T>> {
        @Override
        public Worker<SortedMap<Integer, T>> newWorker() {
            SortedMap<Integer, T> results = new TreeMap<>();
            return new Worker<>() {
                @Override
                public void run(int block) {
                    results.put(block, trial.run(block));
                }

                @Override
                public SortedMap<Integer, T> result() {
                    return results;
                }
            };
        }

        @Override
        public SortedMap<Integer, T> merge(SortedMap<Integer, T> left, SortedMap<Integer, T> right) {
            left.putAll(right);
            return left;
        }
    }
}
