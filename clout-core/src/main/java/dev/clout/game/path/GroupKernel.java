package dev.clout.game.path;

import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Kernel;

/** One group's betweenness: pays everyone for the shortest paths between outsiders that meet the group. */
final class GroupKernel implements Kernel {
    private final PathDag dag;
    private final PathWorth worth;
    private final boolean[] inGroup;

    /** The share of the paths to each place that meet the group. */
    private final double[] met;

    GroupKernel(PathDag dag, PathWorth worth, boolean[] inGroup) {
        this.dag = dag;
        this.worth = worth;
        this.inGroup = inGroup;
        this.met = new double[inGroup.length];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (!inGroup[sources[i]]) {
                accumulator.payEveryone(0, worthFrom(sources[i]));
            }
        }
    }

    private double worthFrom(int source) {
        dag.from(source);
        double sum = 0;
        for (int i = 1; i < dag.count; i++) {
            if (inGroup[dag.search.order[i]]) {
                met[i] = 1;
                continue;
            }
            met[i] = 0;
            for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
                met[i] += dag.share[k] * met[dag.predecessor[k]];
            }
            sum += met[i] * worth.ofPathsTo(dag, i);
        }
        return sum;
    }
}
