package dev.clout.traversal;

import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import java.io.Serializable;

/** Runs a kernel over blocks of sources. In a sample, a block may have several parts, whose payments are kept apart. */
final class SourceJob implements Job<SourceJob.Result> {
    /**
     * What some blocks paid.
     *
     * @param tallies laid out as {@link ScoreAccumulator} says
     * @param gaveUp whether a kernel gave up, which leaves the tallies incomplete
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Result(Tally[] tallies, boolean gaveUp) implements Serializable {}

    private static final long serialVersionUID = 1L;

    private final Kernel.Factory factory;
    private final int n;
    private final int values;
    private final int[] sources;
    private final int blockSize;
    private final int partSize;
    private final boolean isSample;

    SourceJob(Kernel.Factory factory, int n, int values, int[] sources, int partSize, int parts, boolean isSample) {
        this.factory = factory;
        this.n = n;
        this.values = values;
        this.sources = sources;
        this.partSize = partSize;
        blockSize = parts * partSize;
        this.isSample = isSample;
    }

    @Override
    public int blocks() {
        return (sources.length + blockSize - 1) / blockSize;
    }

    @Override
    public Worker<Result> newWorker() {
        Kernel kernel = factory.newKernel();
        ScoreAccumulator accumulator = new ScoreAccumulator(n, values);
        Tally[] tallies = new Tally[isSample ? 2 * values : values];
        for (int value = 0; value < tallies.length; value++) {
            tallies[value] = new Tally(2 * n + 1);
        }
        return new Worker<>() {
            @Override
            public void run(int block) {
                if (accumulator.gaveUp()) {
                    return;
                }
                int end = Math.min(sources.length, (block + 1) * blockSize);
                kernel.prepare(sources, block * blockSize, end);
                for (int from = block * blockSize; from < end; from += partSize) {
                    int to = Math.min(end, from + partSize);
                    kernel.credit(sources, from, to, accumulator);
                    if (isSample) {
                        accumulator.endPart(to - from);
                    }
                }
                if (isSample) {
                    accumulator.moveSampleTo(tallies);
                } else {
                    accumulator.moveTo(tallies);
                }
            }

            @Override
            public Result result() {
                return new Result(tallies, accumulator.gaveUp());
            }
        };
    }

    @Override
    public Result merge(Result left, Result right) {
        for (int value = 0; value < left.tallies.length; value++) {
            left.tallies[value].absorb(right.tallies[value]);
        }
        return new Result(left.tallies, left.gaveUp || right.gaveUp);
    }
}
