package dev.clout.insight;

import dev.clout.game.Ranking;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Two rankings of one graph side by side: how far they agree, and whom one sees that the other overlooks. Here tied
 * nodes share the best of their ranks, so that the order of the file makes nobody rise or fall.
 *
 * @param correlation Spearman's rank correlation, with ties at their mean rank; NaN if a ranking ties every node
 * @param top the k of the top-k lists
 * @param overlap how many nodes the two top-k lists share
 * @param risers the nodes of the first ranking's top k that stand higher than in the baseline, the furthest first
 * @param fallers the nodes of the baseline's top k that stand lower in the first ranking, the furthest first
 */
public record Comparison(double correlation, int top, int overlap, List<Move> risers, List<Move> fallers) {
    /**
     * One node's two ranks.
     *
     * @param node its number in the graph
     * @param name its name
     * @param baselineRank its rank in the baseline
     * @param rank its rank in the other ranking
     */
    public record Move(int node, String name, int baselineRank, int rank) {}

    public Comparison {
        risers = List.copyOf(risers);
        fallers = List.copyOf(fallers);
    }

    /** Compares {@code ranking} with {@code baseline}, usually the solo value of the same game. */
    public static Comparison of(Ranking ranking, Ranking baseline, int top) {
        if (ranking.size() != baseline.size() || top < 1) {
            throw new IllegalArgumentException("a comparison needs two rankings of one graph, and a top of 1 or more");
        }
        int k = Math.min(top, ranking.size());
        int[] ranks = ranking.sharedRanks();
        int[] baselineRanks = baseline.sharedRanks();
        IntFunction<Move> move = node -> new Move(node, ranking.name(node), baselineRanks[node], ranks[node]);
        Comparator<Move> byRise = Comparator.comparingInt(one -> one.baselineRank - one.rank);
        return new Comparison(
                correlation(centredRanks(ranks), centredRanks(baselineRanks)),
                k,
                (int) best(ranking, k).filter(node -> baseline.rank(node) <= k).count(),
                best(ranking, k)
                        .mapToObj(move)
                        .filter(one -> one.rank < one.baselineRank)
                        .sorted(byRise.reversed())
                        .toList(),
                best(baseline, k)
                        .mapToObj(move)
                        .filter(one -> one.rank > one.baselineRank)
                        .sorted(byRise)
                        .toList());
    }

    private static IntStream best(Ranking ranking, int k) {
        return IntStream.rangeClosed(1, k).map(ranking::nodeAt);
    }

    /** Each ranked node's mean rank among its ties, less the mean of all ranks. */
    private static double[] centredRanks(int[] sharedRanks) {
        int[] ranks = Arrays.stream(sharedRanks).filter(rank -> rank > 0).toArray();
        int n = ranks.length;
        int[] tied = new int[n + 1];
        for (int rank : ranks) {
            tied[rank]++;
        }
        return Arrays.stream(ranks)
                .mapToDouble(rank -> rank + (tied[rank] - 1) / 2.0 - (n + 1) / 2.0)
                .toArray();
    }

    private static double correlation(double[] x, double[] y) {
        return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }
}
