package dev.clout.family.path;

import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;

/**
 * The group betweenness of every prefix of a list of players, in one search from each source. A path counts from the
 * first prefix that meets it until the first that holds one of its ends. So each node keeps the shares of its paths by
 * the first prefix that meets them: a short list, which a node with one predecessor mostly shares with it.
 */
final class PrefixKernel implements Kernel {
    private final PathDag dag;
    private final PathWorth worth;
    private final PathPlayers players;
    private final double[] weight;
    private final double[] sourceWeight;

    /** For each player, the first prefix that holds it; {@link #prefixes} if none does. */
    private final int[] prefixOf;

    private final int prefixes;

    /** Each place's list, as a range of the entries. */
    private final int[] listStart;

    private final int[] listEnd;
    private int[] entryPrefix = new int[1024];
    private double[] entryShare = new double[1024];
    private int entries;

    /** Where each prefix was last entered. */
    private final int[] entryOf;

    private final double[] changes;

    PrefixKernel(PathDag dag, PathWorth worth, PathPlayers players, EndWeights weights, int[] prefixOf, int prefixes) {
        this.dag = dag;
        this.worth = worth;
        this.players = players;
        weight = weights.target();
        sourceWeight = weights.source();
        this.prefixOf = prefixOf;
        this.prefixes = prefixes;
        listStart = new int[weight.length];
        listEnd = new int[weight.length];
        entryOf = new int[prefixes];
        changes = new double[prefixes + 1];
    }

    /** Pays each prefix's cell its worth. */
    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            int until = holding(players.atEnd(sources[i]));
            if (until > 0 && sourceWeight[sources[i]] > 0) {
                findChanges(sources[i]);
                double sum = 0;
                for (int prefix = 0; prefix < until; prefix++) {
                    sum += changes[prefix];
                    accumulator.gains(0)[prefix] += sourceWeight[sources[i]] * sum;
                }
            }
        }
        accumulator.touchAll();
    }

    private int holding(int player) {
        return player == PathPlayers.NOBODY ? prefixes : prefixOf[player];
    }

    /** Sets how the worth of the paths from a source changes with each prefix. */
    private void findChanges(int source) {
        dag.from(source);
        Arrays.fill(changes, 0);
        entries = 0;
        for (int i = 1; i < dag.count; i++) {
            list(i);
            int target = dag.search.order[i];
            int until = holding(players.atEnd(target));
            double f = until == 0 ? 0 : weight[target] * worth.ofPathsTo(dag, i);
            for (int entry = listStart[i]; entry < listEnd[i]; entry++) {
                if (entryPrefix[entry] < until) {
                    changes[entryPrefix[entry]] += f * entryShare[entry];
                    changes[until] -= f * entryShare[entry];
                }
            }
        }
    }

    private void list(int place) {
        int first = dag.first[place];
        if (dag.first[place + 1] == first + 1 && prefixOf[players.onStep(dag, place, first)] == prefixes) {
            listStart[place] = listStart[dag.predecessor[first]];
            listEnd[place] = listEnd[dag.predecessor[first]];
            return;
        }
        int start = entries;
        for (int k = first; k < dag.first[place + 1]; k++) {
            int own = prefixOf[players.onStep(dag, place, k)];
            double rest = 1;
            for (int entry = listStart[dag.predecessor[k]]; entry < listEnd[dag.predecessor[k]]; entry++) {
                if (entryPrefix[entry] < own) {
                    rest -= entryShare[entry];
                    enter(start, entryPrefix[entry], dag.share[k] * entryShare[entry]);
                }
            }
            if (own < prefixes) {
                enter(start, own, dag.share[k] * rest);
            }
        }
        listStart[place] = start;
        listEnd[place] = entries;
    }

    private void enter(int start, int prefix, double share) {
        int known = entryOf[prefix];
        if (known >= start && known < entries && entryPrefix[known] == prefix) {
            entryShare[known] += share;
            return;
        }
        if (entries == entryPrefix.length) {
            entryPrefix = Arrays.copyOf(entryPrefix, Math.multiplyExact(2, entries));
            entryShare = Arrays.copyOf(entryShare, entryPrefix.length);
        }
        entryOf[prefix] = entries;
        entryPrefix[entries] = prefix;
        entryShare[entries++] = share;
    }
}
