package dev.clout.family.path;

import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverSearch;
import dev.clout.search.cover.SampledCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A much smaller cover in place of the sampled paths. Few players lie on enough paths to be among the best. The paths
 * that hold the same of these <i>major</i> players become one item. A minor player gets an item of its own, as heavy as
 * all that it adds to the given players.
 *
 * <p>So a group of major players is worth the same as before, and any other no less, which keeps a bound true.
 */
final class MergedPaths {
    /** A major player promises, alone, at least this share of what the best outsider does after a greedy choice. */
    private static final double MAJOR_SHARE = 0.9;

    /** Under a budget, a cheap player of less promise may be the best use of the last money. */
    private static final double MAJOR_SHARE_OF_BUDGET = 0.5;

    /** A search gets fewer steps as its cover shrinks, but at least this share of the usual. */
    private static final double LEAST_SHARE = 0.1;

    /** If minor players bring more than this share of the best group's worth, the wrong ones were taken to be minor. */
    private static final double MOST_MINOR = 0.01;

    /** An item costs a search as much as this many entries in the players' rows. */
    private static final int ITEM_COST = 5;

    final SetSystem system;

    /** The work of a pass over the major players, as a share of what it was. */
    private final double shrinkage;

    /** As {@link SampledCover#search}, which is left the goals with teams, where a weak player may be needed. */
    static Solution search(SampledCover cover, SampledPaths paths, Problem problem, double certain, Options options) {
        if (problem.limits().hasTeams()) {
            return cover.search(problem, certain, options);
        }
        Cover greedy = cover.sets().newCover(problem, options);
        double[] alone = greedy.gainEstimates(Double.POSITIVE_INFINITY);
        BitSet major = problem.with(
                new CoverSearch(greedy, problem, cover.sets().searchSteps(problem, options), options).greedy());
        addRivals(greedy, problem, alone, major);
        MergedPaths merged = new MergedPaths(paths, problem, alone, major);
        // A knapsack's bound falls slowly, and has use for more passes than the whole sample could afford.
        double share = Math.min(1, Math.max(LEAST_SHARE, (problem.weighsCosts() ? 2 : 1) * merged.shrinkage));
        Solution found = new SampledCover(merged.system, cover.unit(), cover.largestTerm())
                .search(problem, certain, options.withEffort(share * options.effort()));

        int[] kept = Arrays.stream(found.members()).filter(major::get).toArray();
        if (kept.length == found.members().length) {
            return found;
        }
        double ofMinor = Arrays.stream(found.members())
                .mapToDouble(member -> major.get(member) ? 0 : alone[member])
                .sum();
        if (ofMinor > MOST_MINOR * greedy.worth()) {
            return cover.search(problem, certain, options);
        }
        Options brief = options.withEffort(LEAST_SHARE * options.effort());
        return found.withMembers(
                cover.sets().search(problem.withStart(kept), brief).members());
    }

    /** Adds the other major players to those of the greedy group, which the cover holds. */
    private static void addRivals(Cover greedy, Problem problem, double[] alone, BitSet major) {
        double[] promise = new double[alone.length];
        Arrays.setAll(promise, player -> alone[player] > 0 ? problem.promise(player, alone[player]) : 0);
        double share = problem.weighsCosts() ? MAJOR_SHARE_OF_BUDGET : MAJOR_SHARE;
        double next = 0;
        for (int player : Largest.among(problem.candidates(), promise, problem.candidates().length)) {
            if (promise[player] > next) {
                next = Math.max(next, problem.promise(player, greedy.gain(player)));
            }
            if (promise[player] <= share * next) {
                return;
            }
            major.set(player);
        }
    }

    /** {@code alone} is what each candidate adds to the given players, which are among the major ones. */
    MergedPaths(SampledPaths paths, Problem problem, double[] alone, BitSet major) {
        CompressedRows pathsOf = paths.pathsOf();
        DoubleArrayList weights = new DoubleArrayList();
        int[] itemOf = merge(paths, major, weights);
        BitSet minor = minorWithItems(problem, alone, major);
        int[] start = new int[pathsOf.nodeCount() + 1];
        IntArrayList held = new IntArrayList();
        double before = (double) ITEM_COST * itemOf.length;
        for (int player = 0; player < pathsOf.nodeCount(); player++) {
            if (major.get(player)) {
                addItems(pathsOf, player, itemOf, held);
                before += pathsOf.degree(player);
            } else if (minor.get(player)) {
                held.add(weights.size());
                weights.add(alone[player]);
            }
            start[player + 1] = held.size();
        }
        system = new SetSystem(
                new CompressedRows(start, held.toIntArray()), weights.size(), weights.toDoubleArray(), null);
        shrinkage = (held.size() + (double) ITEM_COST * weights.size()) / Math.max(1, before);
    }

    /** Lists the items' weights. Returns by path the item of which it is the first, and −1 for any other. */
    private static int[] merge(SampledPaths paths, BitSet major, DoubleArrayList weights) {
        CompressedRows pathsOf = paths.pathsOf();
        int[] itemOf = new int[paths.weights().length];
        Partition alike = new Partition(itemOf.length);
        major.stream().forEach(player -> alike.split(pathsOf.target, pathsOf.start(player), pathsOf.end(player)));
        int[] itemOfClass = new int[itemOf.length];
        Arrays.fill(itemOfClass, -1);
        for (int path = 0; path < itemOf.length; path++) {
            int item = itemOfClass[alike.classOf[path]];
            itemOf[path] = item < 0 ? weights.size() : -1;
            if (item < 0) {
                itemOfClass[alike.classOf[path]] = weights.size();
                weights.add(paths.weights()[path]);
            } else {
                weights.elements()[item] += paths.weights()[path];
            }
        }
        return itemOf;
    }

    /** Where only the number of members is limited, that many of the heaviest stand for all the minor players. */
    private static BitSet minorWithItems(Problem problem, double[] alone, BitSet major) {
        int[] minor = Arrays.stream(problem.candidates())
                .filter(player -> !major.get(player) && alone[player] > 0)
                .toArray();
        return problem.with(
                problem.isPlainCount()
                        ? Largest.among(minor, alone, problem.limits().most())
                        : minor);
    }

    private static void addItems(CompressedRows pathsOf, int player, int[] itemOf, IntArrayList held) {
        for (int k = pathsOf.start(player), end = pathsOf.end(player); k < end; k++) {
            if (itemOf[pathsOf.neighbour(k)] >= 0) {
                held.add(itemOf[pathsOf.neighbour(k)]);
            }
        }
    }
}
