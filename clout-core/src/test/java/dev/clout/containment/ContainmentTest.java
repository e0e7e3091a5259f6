package dev.clout.containment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContainmentTest {
    private static final Options OPTIONS = Options.defaults();
    private static final int[] NONE = {};

    /** Gelfand's formula, ‖A^k‖^(1/k), for k = 2^50. */
    private static double radiusBySquaring(Graph graph, Set<Integer> removed) {
        int n = graph.nodeCount();
        double[][] power = new double[n][n];
        for (int u = 0; u < n; u++) {
            for (int arc = graph.out().start(u); arc < graph.out().end(u); arc++) {
                power[u][graph.out().neighbour(arc)] = removed.contains(u) ? 0 : 1;
            }
        }
        double logRadius = 0;
        for (int round = 0; round < 50; round++) {
            double norm = Arrays.stream(power).flatMapToDouble(Arrays::stream).sum();
            if (norm == 0) {
                return 0;
            }
            logRadius += Math.scalb(Math.log(norm), -round);
            double[][] square = new double[n][n];
            for (int cell = 0; cell < n * n * n; cell++) {
                int via = cell / n / n;
                square[cell / n % n][cell % n] += power[cell / n % n][via] * power[via][cell % n] / (norm * norm);
            }
            power = square;
        }
        return Math.exp(logRadius);
    }

    @ParameterizedTest
    @EnumSource(ContainMethod.class)
    void reportsTheTrueEigenvalueAfterEachRemoval(ContainMethod method) {
        for (Graph graph : List.of(
                TestGraphs.of(1, false),
                TestGraphs.grid(3, 4),
                TestGraphs.random(1, 14, 0.15, false),
                TestGraphs.random(2, 12, 0.5, false),
                TestGraphs.random(3, 12, 0.2, true))) {
            Containment plan = Containment.choose(graph, method, graph.nodeCount(), OPTIONS);
            Set<Integer> removed = new HashSet<>();
            assertThat(plan.eigenvalue()).isCloseTo(radiusBySquaring(graph, removed), within(1e-8));
            for (Containment.Removal removal : plan.removals()) {
                assertThat(removed.add(removal.node())).isTrue();
                assertThat(removal.eigenvalue()).isCloseTo(radiusBySquaring(graph, removed), within(1e-8));
            }
            assertThat(plan.notes()).noneMatch(note -> note.startsWith("Warning"));
        }
    }

    @Test
    void greedyTakesTheLargestDrop() {
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = TestGraphs.random(seed, 12, 0.3, seed % 2 == 0);
            double least = IntStream.range(0, 12)
                    .mapToDouble(node -> radiusBySquaring(graph, Set.of(node)))
                    .min()
                    .orElseThrow();
            Containment plan = Containment.choose(graph, ContainMethod.GREEDY_EIGENVALUE, 1, OPTIONS);
            assertThat(plan.removals().get(0).eigenvalue()).isCloseTo(least, within(1e-8));
        }
    }

    @Test
    void aLongPathHasItsKnownEigenpair() {
        int n = 1000;
        Spectrum spectrum = Spectrum.of(TestGraphs.grid(1, n), NONE);
        assertThat(spectrum.radius()).isCloseTo(2 * Math.cos(Math.PI / (n + 1)), within(1e-12));
        assertThat(spectrum.leverage()[99])
                .isCloseTo(2 * Math.pow(Math.sin(100 * Math.PI / (n + 1)), 2) / (n + 1), within(1e-8));
    }

    @Test
    void arcsKeepTheirDirection() {
        Graph ring = TestGraphs.of(4, true, 0, 1, 1, 2, 2, 3, 3, 0);
        assertThat(Spectrum.of(ring, NONE).radius()).isEqualTo(1);
        assertThat(Spectrum.of(ring, new int[] {2}).radius()).isZero();
    }

    @Test
    void refusesMoreNodesThanThereAre() {
        assertThatThrownBy(() -> Containment.choose(TestGraphs.star(2), ContainMethod.DEGREE, 4, OPTIONS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("4 of 3");
    }
}
