package dev.clout.bench;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel, warm, from a graph in memory to a ranking. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
    private final Graph social = Synthetic.social(10_000, 100_000, false);
    private final Graph road = Synthetic.road(4_900, 7_350);
    private final Graph followers = Synthetic.social(100_000, 1_400_000, true);

    @Param("shapley")
    public String value = "";

    @Param({"1", "2"})
    public int threads;

    private Ranking rank(Graph graph, Game game) {
        return Clout.rank(
                graph, game, Semivalue.parse(value), Options.defaults().withThreads(threads));
    }

    @Benchmark
    public Ranking fringe() {
        return rank(followers, Games.fringe());
    }

    @Benchmark
    public Ranking closeness() {
        return rank(social, Games.closeness());
    }

    @Benchmark
    public Ranking betweenness() {
        return rank(social, Games.betweenness());
    }

    @Benchmark
    public Ranking roadCloseness() {
        return rank(road, Games.closeness());
    }

    @Benchmark
    public Ranking roadBetweenness() {
        return rank(road, Games.betweenness());
    }

    @Benchmark
    public Ranking influence() {
        return rank(followers, Games.influence().withEpsilon(0.5));
    }
}
