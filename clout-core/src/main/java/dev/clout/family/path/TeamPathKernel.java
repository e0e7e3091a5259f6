package dev.clout.family.path;

import dev.clout.game.Teams;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Searches;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The Owen value of the shortest paths from one source, at O(1) a path. The teams on a path share its worth equally, each
 * splits its share among its members there, and the two ends lose half the worth each.
 *
 * <p>A depth-first walk visits the tree of all those paths. A node of that tree earns from every path below it, at a rate
 * that changes only where another member of its team comes. So each member hands its sums up to the one before it.
 *
 * <p>It pays the nodes by number, and then the teams.
 */
final class TeamPathKernel implements Kernel {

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
    private final double[] lossAt;

    /** The cells that the last source paid. */
    private final int[] paid;

    /** By team, its deepest member on the walk's path. */
    private final int[] depthOfLast;

    private Frame[] path = new Frame[0];
    private int teamsOnPath;

    /**
     * What the kernels of all threads share.
     *
     * @param nodeOf the node of each label
     * @param scale ½ where each pair is paid in full from both ends
     * @param lean if it is on, a search pays only the far end of a path, and its share of what the inner nodes get
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Plan(
            Searches searches,
            CompressedRows in,
            PathWorth worth,
            EndWeights weights,
            Teams teams,
            int[] nodeOf,
            double scale,
            Lean lean)
            implements Kernel.Factory {
        @Override
        public TeamPathKernel newKernel() {
            return new TeamPathKernel(this);
        }

        int cells() {
            return nodeOf.length + teams.count();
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

        /** Under a lean, the part of the share that is for the path which ends here. */
        double shareOfOwn;
    }

    private TeamPathKernel(Plan plan) {
        int n = plan.nodeOf.length;
        this.plan = plan;
        dag = new PathDag(plan.searches.newSearch(), plan.in);
        firstSuccessor = new int[n + 1];
        endOfSuccessors = new int[n];
        successors = new int[plan.in.arcCount()];
        teamAt = new int[n];
        perPath = new double[n];
        gainAt = new double[n];
        lossAt = new double[n];
        paid = new int[2 * n];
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
            if (plan.weights.source()[sources[i]] > 0) {
                dag.from(sources[i]);
                requireFewPaths();
                price(sources[i], false);
                listSuccessors(null);
                walk();
                accumulator.touch(paid, payOut(accumulator.gains(0), accumulator.losses(0)));
            }
        }
    }

    /** Adds an estimate of what a source pays, from one shortest path to each node, drawn uniformly among its ties. */
    void creditRandomTree(int source, SplittableRandom random, double[] scores) {
        if (plan.weights.source()[source] > 0) {
            dag.from(source);
            price(source, true);
            listSuccessors(random);
            walk();
            payOut(scores, scores);
        }
    }

    private void requireFewPaths() {
        if (paths(dag) > BetweennessOwen.ALL_PATHS.usualSteps()) {
            throw new InputException(Note.error(
                            Note.Kind.LIMIT,
                            "the Owen value of this game visits every shortest path, and this graph has too many.")
                    .advising("Use ", Setting.GAME.is("closeness"), ", or ", Setting.VALUE.is("shapley"), "."));
        }
    }

    /** Sets what a path to each place is worth, and charges the ends. In a tree, one path stands for all its ties. */
    private void price(int source, boolean isTree) {
        teamAt[0] = plan.teams.of(plan.nodeOf[source]);
        double scale = plan.scale * plan.weights.source()[source];
        double all = 0;
        for (int place = 1; place < dag.count; place++) {
            int target = dag.search.order[place];
            teamAt[place] = plan.teams.of(plan.nodeOf[target]);
            if (teamAt[place] != Teams.GIVEN) {
                double worth = scale * plan.weights.target()[target] * plan.worth.ofPathsTo(dag, place);
                perPath[place] = isTree ? worth : worth / dag.pathsTo(place);
                lossAt[place] = -worth / 2;
                all += worth;
            }
        }
        lossAt[0] = plan.lean.isOn() ? 0 : -all / 2;
    }

    /** Moves what the places earned to their nodes and teams, and returns how many cells it listed in {@link #paid}. */
    private int payOut(double[] gains, double[] losses) {
        int count = 0;
        for (int place = 0; place < dag.count; place++) {
            if (teamAt[place] != Teams.GIVEN) {
                paid[count] = plan.nodeOf[dag.search.order[place]];
                paid[count + 1] = plan.nodeOf.length + teamAt[place];
                for (int end = count + 2; count < end; count++) {
                    gains[paid[count]] += gainAt[place];
                    losses[paid[count]] += lossAt[place];
                }
                gainAt[place] = 0;
            }
        }
        return count;
    }

    /**
     * Lists each place as a successor of all its predecessors, or of a random one if there is a generator. Every group
     * meets a path through a given node already, so those are left out.
     */
    private void listSuccessors(@Nullable SplittableRandom random) {
        Arrays.fill(firstSuccessor, 0, dag.count + 1, 0);
        for (int k = 0; k < dag.first[dag.count]; k++) {
            firstSuccessor[dag.predecessor[k] + 1]++;
        }
        for (int place = 0; place < dag.count; place++) {
            firstSuccessor[place + 1] += firstSuccessor[place];
            endOfSuccessors[place] = firstSuccessor[place];
        }
        for (int place = 1; place < dag.count; place++) {
            int from = random == null ? dag.first[place] : dag.drawPredecessor(place, random);
            int to = random == null ? dag.first[place + 1] : from + 1;
            for (int k = from; k < to && teamAt[place] != Teams.GIVEN; k++) {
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
        if (plan.lean.isOn()) {
            lossAt[place] += frame.share / frame.mates;
            frame.share /= plan.lean.ofPath(dag.search.sorted[place]);
            frame.shareOfOwn = frame.share;
        }
        frame.shareOfLater = 0;
        frame.earnedByLater = 0;
    }

    private void leave(Frame frame, int depth) {
        double earned = (frame.share - frame.shareOfLater) / frame.mates + frame.earnedByLater;
        if (!plan.lean.isOn()) {
            gainAt[frame.place] += earned;
        } else if (depth > 0) {
            double asInnerNode = earned - frame.shareOfOwn / frame.mates;
            gainAt[frame.place] += asInnerNode * plan.lean.ofPlayer(dag.search.sorted[frame.place]);
        }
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
