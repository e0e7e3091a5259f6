package dev.clout.bench;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.io.GraphFiles;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Prints what sampling permutations needs to approach the exact Shapley values of the fringe game. One thread, warm. */
public final class MonteCarlo {
    private static final int TIMINGS = 200;
    private static final int MOST_PERMUTATIONS = 100_000;

    private final Adjacency out;
    private final Random random = new Random(1);
    private final int[] order;
    private final int[] coveredIn;
    private final long[] gains;
    private int permutations;

    private MonteCarlo(Graph graph) {
        out = graph.out();
        order = IntStream.range(0, graph.nodeCount()).toArray();
        coveredIn = new int[order.length];
        gains = new long[order.length];
    }

    /** Argument: a graph file. */
    public static void main(String[] args) {
        Graph graph = GraphFiles.read(Path.of(args[0]));
        Ranking exact = Clout.rank(graph, Games.fringe());
        long[] nanos = new long[TIMINGS];
        MonteCarlo warmUp = new MonteCarlo(graph);
        for (int run = 0; run < TIMINGS; run++) {
            warmUp.sample();
            long start = System.nanoTime();
            exact = Clout.rank(
                    graph,
                    Games.fringe(),
                    Semivalue.shapley(),
                    Options.defaults().withThreads(1));
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.println("| Method | Milliseconds | Largest relative error |\n| --- | --- | --- |");
        System.out.printf(Locale.ROOT, "| Exact | %.2f | 0 |%n", nanos[TIMINGS / 2] / 1e6);
        MonteCarlo sampler = new MonteCarlo(graph);
        long spent = 0;
        for (int wanted = 100; wanted <= MOST_PERMUTATIONS; wanted *= 10) {
            long start = System.nanoTime();
            while (sampler.permutations < wanted) {
                sampler.sample();
            }
            spent += System.nanoTime() - start;
            System.out.printf(
                    Locale.ROOT,
                    "| %,d permutations | %,.0f | %.1f%% |%n",
                    wanted,
                    spent / 1e6,
                    100 * sampler.largestError(exact));
        }
    }

    /** Lets the nodes join in a random order, each gaining the nodes that it is the first to cover. */
    private void sample() {
        permutations++;
        for (int u : IntArrays.shuffle(order, random)) {
            cover(u, u);
            for (int arc = out.start(u); arc < out.end(u); arc++) {
                cover(u, out.neighbour(arc));
            }
        }
    }

    private void cover(int u, int v) {
        gains[u] += coveredIn[v] == permutations ? 0 : 1;
        coveredIn[v] = permutations;
    }

    private double largestError(Ranking exact) {
        return IntStream.range(0, gains.length)
                .mapToDouble(v -> Math.abs((double) gains[v] / permutations / exact.score(v) - 1))
                .max()
                .orElse(0);
    }
}
