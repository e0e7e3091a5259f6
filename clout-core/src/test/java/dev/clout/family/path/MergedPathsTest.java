package dev.clout.family.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.run.Options;
import dev.clout.search.Costs;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.cover.SampledCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.testing.BruteForce;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The smaller covers that stand for sampled paths, against every group. */
class MergedPathsTest {
    private static final int N = 10;
    private static final int PATHS = 150;
    private static final Options OPTIONS = Options.defaults().withEffort(0.001);

    /** Random paths with whole weights. Each is a bit for each player inside it, and low numbers are far more frequent. */
    private static final class Sample {
        final int[] inside = new int[PATHS];
        final double[] weights = new double[PATHS];
        final int[] ends = new int[2 * PATHS];
        final SetSystem system;
        final SampledPaths paths;

        Sample(SplittableRandom random) {
            StoredSets sets = new StoredSets(N);
            for (int path = 0; path < PATHS; path++) {
                int source = random.nextInt(N);
                int target = (source + 1 + random.nextInt(N - 1)) % N;
                int[] players = IntStream.range(0, N)
                        .filter(u -> u != source && u != target && random.nextInt(2 + u * u) == 0)
                        .toArray();
                sets.add(IntStream.concat(IntStream.of(players.length), Arrays.stream(players))
                        .toArray());
                inside[path] = asBits(players);
                weights[path] = 1 + random.nextInt(9);
                ends[2 * path] = source;
                ends[2 * path + 1] = target;
            }
            system = sets.toSystem(weights);
            paths = new SampledPaths(system.itemsOf(), weights, ends);
        }

        double covered(int group) {
            return IntStream.range(0, PATHS)
                    .mapToDouble(path -> (inside[path] & group) == 0 ? 0 : weights[path])
                    .sum();
        }
    }

    private static int asBits(int[] players) {
        return Arrays.stream(players).map(u -> 1 << u).sum();
    }

    private static double worth(SetSystem system, int group) {
        return new SampledCover(system, 1, 0).sets().worth(BruteForce.asSet(group), OPTIONS);
    }

    @Test
    void majorPlayersKeepTheirWorthAndNoGroupLosesAny() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5; trial++) {
            Sample sample = new Sample(random);
            int major = random.nextInt(1 << N) | 1;
            Problem problem =
                    Problem.of(BruteForce.asSet(1), IntStream.range(1, N).toArray(), Limits.upTo(N));
            double[] alone = IntStream.range(0, N)
                    .mapToDouble(u -> sample.covered(1 | 1 << u) - sample.covered(1))
                    .toArray();
            SetSystem merged = new MergedPaths(sample.paths, problem, alone, BruteForce.asSet(major)).system;
            long kinds = Arrays.stream(sample.inside)
                    .map(path -> path & major)
                    .distinct()
                    .count();
            assertThat((long) merged.items()).isBetween(kinds, kinds + N - Integer.bitCount(major));
            for (int group = 1; group < 1 << N; group += 2) {
                if ((group & ~major) == 0) {
                    assertThat(worth(merged, group)).isEqualTo(sample.covered(group));
                }
                assertThat(worth(merged, group)).isGreaterThanOrEqualTo(sample.covered(group));
            }
        }
    }

    @Test
    void theBoundHoldsAndTheGroupIsNearTheBestUnderAnyLimits() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 60; trial++) {
            Sample sample = new Sample(random);
            Costs costs = Costs.of(random.ints(N, 0, 6).asDoubleStream().toArray());
            Limits limits = trial % 2 == 0
                    ? Limits.exactly(1 + random.nextInt(5))
                    : Limits.upTo(1 + random.nextInt(6)).withCosts(costs).withBudget(5 + random.nextInt(6));
            int given = trial % 3 == 0 ? 2 : 0;
            Problem problem = Problem.of(
                    BruteForce.asSet(given),
                    IntStream.range(0, N).filter(u -> !BruteForce.has(given, u)).toArray(),
                    limits);
            double best = IntStream.range(0, 1 << N)
                    .filter(group -> (group & given) == 0 && Integer.bitCount(group) <= limits.most())
                    .filter(group -> limits.affords(
                            costs.of(BruteForce.asSet(group).stream().toArray())))
                    .mapToDouble(group -> sample.covered(group | given))
                    .max()
                    .orElseThrow();
            Solution found = MergedPaths.search(
                    new SampledCover(sample.system, 1, 0), sample.paths, problem, Double.POSITIVE_INFINITY, OPTIONS);
            assertThat(found.bound()).isGreaterThanOrEqualTo(best * (1 - Solution.TIE));
            assertThat(sample.covered(asBits(found.members()) | given)).isBetween(0.99 * best, best);
        }
    }

    @Test
    void theCoverNearAGroupGivesWhatEachOutsiderAdds() {
        Sample sample = new Sample(new SplittableRandom(3));
        for (int group = 1; group < 1 << N; group += 7) {
            BitSet members = BruteForce.asSet(group);
            SetSystem near = sample.paths.coverNear(members);
            for (int u = members.nextClearBit(0); u < N; u = members.nextClearBit(u + 1)) {
                assertThat(worth(near, group | 1 << u) - worth(near, group))
                        .isEqualTo(sample.paths.worth(BruteForce.asSet(group | 1 << u), OPTIONS)
                                - sample.paths.worth(members, OPTIONS));
            }
        }
    }
}
