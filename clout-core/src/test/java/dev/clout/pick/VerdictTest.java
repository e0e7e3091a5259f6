package dev.clout.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.search.Solution;
import dev.clout.testing.TestGraphs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as a proof. */
class VerdictTest {
    private static final Solution FOUND = Solution.of(new int[] {0});
    private static final Solution ON_SAMPLES = FOUND.withConfidence(0.999);

    private static Verdict onWorth(Estimate worth, Solution found, double bound, int sign) {
        return Verdict.onWorth(worth, 1, found, bound, sign, Math.abs(worth.value()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void onlyAnExactWorthAtACertainBoundIsProvedBest(int sign) {
        Estimate exact = Estimate.exact(100);
        assertThat(onWorth(exact, FOUND, 100 + sign * 1e-12, sign).isBest()).isTrue();
        assertThat(onWorth(exact, FOUND, 100 - sign * 1e-12, sign).bound()).hasValue(100);
        assertThat(onWorth(exact, FOUND, 100 + sign * 1e-6, sign).isBest()).isFalse();
        assertThat(onWorth(exact, FOUND, 100 + sign, sign).bound()).hasValue(100 + sign);
        assertThat(onWorth(exact, ON_SAMPLES, 100, sign).isBest()).isFalse();
        assertThat(onWorth(Estimate.sampled(100, 1), FOUND, 100, sign).isBest()).isFalse();
        assertThat(onWorth(Estimate.sampled(100, 1), Solution.best(new int[1]), 100, sign)
                        .isBest())
                .isFalse();
        assertThat(onWorth(exact, FOUND, sign * Double.POSITIVE_INFINITY, sign).bound())
                .isEmpty();
        assertThat(onWorth(exact, Solution.best(new int[1]), sign * Double.POSITIVE_INFINITY, sign)
                        .bound())
                .hasValue(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aBoundThatAnExactWorthPassesIsNeverAProof(int sign) {
        assertThatThrownBy(() -> onWorth(Estimate.exact(100), FOUND, 100 - sign * 1e-4, sign))
                .isInstanceOf(IllegalStateException.class);
        assertThat(onWorth(Estimate.exact(100), ON_SAMPLES, 100 - sign, sign).bound())
                .isEmpty();
        assertThat(onWorth(Estimate.sampled(100, 1), ON_SAMPLES, 100 - sign, sign)
                        .bound())
                .hasValue(100);
    }

    @Test
    void roundingIsJudgedByTheNumbersThatWereSummed() {
        assertThat(Verdict.onWorth(Estimate.exact(1e-4), 1, FOUND, 0, 1, 1e6).isBest())
                .isTrue();
        assertThatThrownBy(() -> Verdict.onWorth(Estimate.exact(1e-4), 1, FOUND, 0, 1, 1))
                .isInstanceOf(IllegalStateException.class);
        assertThat(onWorth(Estimate.exact(Double.POSITIVE_INFINITY), Solution.best(new int[1]), 5, -1)
                        .isBest())
                .isFalse();
    }

    @Test
    void aLeastCostIsJudgedAlike() {
        Estimate exact = Estimate.exact(7);
        assertThat(Verdict.onCost(exact, 10, FOUND.withLeastCost(10)).isBest()).isTrue();
        assertThat(Verdict.onCost(exact, 10, FOUND.withLeastCost(9)).isBest()).isFalse();
        assertThat(Verdict.onCost(exact, 10, FOUND.withLeastCost(9)).leastCost())
                .hasValue(9);
        assertThat(Verdict.onCost(exact, 10, FOUND).leastCost()).isEmpty();
        assertThat(Verdict.onCost(exact, 0, FOUND).isBest()).isTrue();
        assertThat(Verdict.onCost(exact, 10, ON_SAMPLES.withLeastCost(10)).isBest())
                .isFalse();
        assertThat(Verdict.onCost(exact, 10, ON_SAMPLES.withLeastCost(11)).leastCost())
                .isEmpty();
        assertThat(Verdict.onCost(Estimate.sampled(7, 1), 10, FOUND.withLeastCost(11))
                        .leastCost())
                .hasValue(10);
        assertThatThrownBy(() -> Verdict.onCost(exact, 10, FOUND.withLeastCost(10.001)))
                .isInstanceOf(IllegalStateException.class);
    }

    /** Without enumeration, and with so little work that many groups are not the best. */
    @Test
    void aStarvedSearchClaimsTheBestOnlyWhenItHasIt() {
        Options starved = Options.defaults().withLimit(ExhaustiveSearch.EVERY_GROUP, 0);
        int[] outcomes = new int[3];
        for (int seed = 0; seed < 8; seed++) {
            Graph graph = TestGraphs.connected(seed, 30, 0.05, false, Weights.LENGTH, 1, 2, 3);
            for (Game game : List.of(Games.fringe(), Games.farness(), Games.threshold(2), Games.disruption())) {
                Pick pick = Clout.pick(graph, game, Goal.of(3), starved.withEffort(seed < 6 ? 1e-6 : 1e-2));
                boolean isTheBest =
                        pick.worth().equals(Clout.pick(graph, game, 3).worth());
                assertThat(pick.isBest() && !isTheBest).isFalse();
                outcomes[pick.isBest() ? 0 : isTheBest ? 1 : 2]++;
            }
        }
        assertThat(outcomes).doesNotContain(0);
    }

    /** The two giants' own pair is 1e16, beside which a few more pairs left are lost in rounding. */
    @Test
    void theRemovalGamesAreJudgedByWhatIsLeft() {
        Game game = Games.disruption()
                .withNodeWeights(graph -> IntStream.range(0, graph.nodeCount())
                        .mapToDouble(v -> v < 2 ? 1e8 : 1)
                        .toArray());
        Graph path = TestGraphs.grid(1, 11);
        assertThat(Clout.pick(path, game, 3).notes()).anyMatch(note -> note.endsWith(", and 5 without this group."));
        Options unlisted =
                Options.defaults().withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withEffort(0.01);
        assertThat(Clout.pick(path, game, Goal.of(3), unlisted).isBest()).isFalse();
        assertThat(Clout.pick(path, game, Goal.any().withTargetShare(1), Options.defaults())
                        .members())
                .hasSize(5);
    }
}
