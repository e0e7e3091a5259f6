package dev.clout.family.path;

import dev.clout.game.Teams;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Searches;
import java.util.Arrays;

/**
 * The Owen value of the shortest paths from one source, at O(1) a path. The teams on a path share its worth equally, each
 * splits its share among its members there, and the two ends lose half the worth each.
 *
 * <p>A depth-first walk visits the tree of all those paths. A node of that tree earns from every path below it, at a rate
 * that changes only where another member of its team comes. So each member hands its sums up to the one before it.
 */
final class TeamPathKernel implements Kernel {
    /** About ten minutes of one core. */
    static final double MOST_PATHS = 5e10;

    private static final int NONE = -1;

    private final Plan plan;
    private final PathDag dag;

    /** By place in the search: the successors that are not given, the team, and what one path to it is worth. */
    private final int[] firstSuccessor;

    private final int[] endOfSuccessors;
    private final int[] successors;
    private final int[] teamAt;
    private final double[] perPath;
    private final double[] gainAt;

    /** By team, its deepest member on the walk's path. */
    private final int[] depthOfLast;

    private Frame[] path = new Frame[0];
    private int teamsOnPath;

    /**
     * What the kernels of all threads share. Arrays are by label.
     *
     * @param scale ½ where each pair is met from both ends
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Plan(Searches searches, CompressedRows in, PathWorth worth, double[] weights, int[] teamOf, double scale)
            implements Kernel.Factory {
        @Override
        public Kernel newKernel() {
            return new TeamPathKernel(this);
        }
    }

    /** A node on the walk's path. */
    private static final class Frame {
        int place;
        int nextSuccessor;

        /** The depth of its team's member before it, and how many of that team the path has so far. */
        int mateDepth;

        int mates;

        /** A team's share of the paths from here on; the part of that beyond later members; and what those earn of it. */
        double share;

        double shareOfLater;
        double earnedByLater;
    }

    private TeamPathKernel(Plan plan) {
        int n = plan.teamOf.length;
        this.plan = plan;
        dag = new PathDag(plan.searches.newSearch(), plan.in);
        firstSuccessor = new int[n + 1];
        endOfSuccessors = new int[n];
        successors = new int[plan.in.arcCount()];
        teamAt = new int[n];
        perPath = new double[n];
        gainAt = new double[n];
        depthOfLast = new int[n];
        Arrays.fill(depthOfLast, NONE);
    }

    /** The number of shortest paths from the source. */
    static double paths(PathDag dag) {
        double paths = 0;
        for (int place = 1; place < dag.count; place++) {
            paths += dag.pathsTo(place);
        }
        return paths;
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (plan.teamOf[sources[i]] != Teams.GIVEN) {
                credit(sources[i], accumulator);
            }
        }
    }

    private void credit(int source, ScoreAccumulator accumulator) {
        dag.from(source);
        if (paths(dag) > MOST_PATHS) {
            throw new InputException(Note.error(
                            Note.Kind.LIMIT,
                            "the Owen value of this game visits every shortest path, and this graph has too many.")
                    .advising("Use ", Setting.GAME.is("closeness"), ", or ", Setting.VALUE.is("shapley"), "."));
        }
        priceAndChargeEnds(source, accumulator.losses(0));
        listSuccessors();
        walk();
        double[] gains = accumulator.gains(0);
        for (int place = 0; place < dag.count; place++) {
            gains[dag.search.order[place]] += gainAt[place];
            gainAt[place] = 0;
        }
        accumulator.touch(dag.search.order, dag.count);
    }

    private void priceAndChargeEnds(int source, double[] losses) {
        teamAt[0] = plan.teamOf[source];
        double all = 0;
        for (int place = 1; place < dag.count; place++) {
            int target = dag.search.order[place];
            teamAt[place] = plan.teamOf[target];
            if (teamAt[place] != Teams.GIVEN) {
                double worth =
                        plan.scale * plan.weights[source] * plan.weights[target] * plan.worth.ofPathsTo(dag, place);
                perPath[place] = worth / dag.pathsTo(place);
                losses[target] -= worth / 2;
                all += worth;
            }
        }
        losses[source] -= all / 2;
    }

    /** Every group meets a path through a given node already, so the walk leaves those out. */
    private void listSuccessors() {
        Arrays.fill(firstSuccessor, 0, dag.count + 1, 0);
        for (int k = 0; k < dag.first[dag.count]; k++) {
            firstSuccessor[dag.predecessor[k] + 1]++;
        }
        for (int place = 0; place < dag.count; place++) {
            firstSuccessor[place + 1] += firstSuccessor[place];
            endOfSuccessors[place] = firstSuccessor[place];
        }
        for (int place = 1; place < dag.count; place++) {
            for (int k = dag.first[place]; k < dag.first[place + 1] && teamAt[place] != Teams.GIVEN; k++) {
                successors[endOfSuccessors[dag.predecessor[k]]++] = place;
            }
        }
    }

    private void walk() {
        int depth = 0;
        enter(0, depth);
        while (depth >= 0) {
            Frame frame = path[depth];
            if (frame.nextSuccessor < endOfSuccessors[frame.place]) {
                enter(successors[frame.nextSuccessor++], ++depth);
            } else {
                leave(frame, depth--);
            }
        }
    }

    private void enter(int place, int depth) {
        if (depth == path.length) {
            Frame[] known = path;
            path = new Frame[2 * depth + 1];
            Arrays.setAll(path, i -> i < known.length ? known[i] : new Frame());
        }
        Frame frame = path[depth];
        frame.place = place;
        frame.nextSuccessor = firstSuccessor[place];
        frame.mateDepth = depthOfLast[teamAt[place]];
        depthOfLast[teamAt[place]] = depth;
        frame.mates = frame.mateDepth == NONE ? 1 : path[frame.mateDepth].mates + 1;
        teamsOnPath += frame.mates == 1 ? 1 : 0;
        frame.share = perPath[place] / teamsOnPath;
        frame.shareOfLater = 0;
        frame.earnedByLater = 0;
    }

    private void leave(Frame frame, int depth) {
        double earned = (frame.share - frame.shareOfLater) / frame.mates + frame.earnedByLater;
        gainAt[frame.place] += earned;
        depthOfLast[teamAt[frame.place]] = frame.mateDepth;
        if (frame.mateDepth == NONE) {
            teamsOnPath--;
        } else {
            path[frame.mateDepth].shareOfLater += frame.share;
            path[frame.mateDepth].earnedByLater += earned;
        }
        if (depth > 0) {
            path[depth - 1].share += frame.share;
        }
    }
}
