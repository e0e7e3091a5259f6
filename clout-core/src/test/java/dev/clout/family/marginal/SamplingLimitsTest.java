package dev.clout.family.marginal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.reduction.Steadiness;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Orders are drawn for as long as the errors and the limits on work say. */
class SamplingLimitsTest {
    private static final Graph GRAPH = TestGraphs.connected(1, 7, 0.2, false, Weights.NONE);
    private static final Teams TEAMS = Teams.byLabel(GRAPH, List.of("a", "a", "b", "b", "b", "c", "d"));
    private static final Game GAME = Games.normalizedFarness();
    private static final Options SAMPLED =
            Options.defaults().withLimit(Owen.ENUMERATION, 0).withLimit(Rounds.FIRST_ROUND, 0);

    private static Ranking owen(Options options) {
        return Clout.owen(GRAPH, GAME, TEAMS, options).nodes();
    }

    @Test
    void roundsGoOnUntilTheTopIsSharpAndAgreeWithEnumeration() {
        Ranking exact = owen(Options.defaults().withLimit(Owen.ENUMERATION, Double.POSITIVE_INFINITY));
        Ranking sampled = owen(SAMPLED.withTop(1));
        long samples = sampled.samples().orElseThrow();
        assertThat(exact.isExact()).isTrue();
        assertThat(samples).isGreaterThan(8 * Rounds.LEAST_BATCHES);
        assertThat(new Steadiness(sampled, 1, samples).sizeForSharp()).isEqualTo((double) samples);
        BruteForce.assertEstimates(sampled, exact.scores(), "orders");
    }

    @Test
    void anApproximationStopsOnceTheTopIsSteady() {
        Ranking rough = owen(SAMPLED.withTop(1).withApproximation());
        assertThat(rough.notes()).singleElement().asString().contains("is steady");
        assertThat(2 * rough.samples().orElseThrow())
                .isLessThan(owen(SAMPLED.withTop(1)).samples().orElseThrow());
    }

    @Test
    void theLimitOnWorkEndsARunThatIsNotSteady() {
        Ranking cut = owen(SAMPLED.withLimit(Rounds.SAMPLING, 0));
        assertThat(cut.samples()).hasValue(Rounds.LEAST_BATCHES);
        assertThat(cut.notes()).singleElement().asString().contains("not steady");
    }

    @Test
    void connectedSetsAreSampledBeyondTheLimitOnEnumeration() {
        Game game = Games.myerson(ConnectedWorth.sizeSquared());
        Ranking exact = Clout.rank(
                GRAPH, game, Semivalue.shapley(), SAMPLED.withLimit(Enumeration.WALK, Double.POSITIVE_INFINITY));
        Ranking sampled =
                Clout.rank(GRAPH, game, Semivalue.shapley(), SAMPLED.withTop(1).withLimit(Enumeration.WALK, 0));
        assertThat(exact.isExact()).isTrue();
        BruteForce.assertEstimates(sampled, exact.scores(), "connected sets");
    }

    @Test
    void aRunThatIsTooLongIsRefused() {
        Options unasked = SAMPLED.withLimit(OwenSampler.UNASKED_RUN, 0);
        assertThatThrownBy(() -> owen(unasked)).hasMessageContaining("too long").hasMessageContaining("withSamples");
        assertThat(owen(unasked.withSamples(10)).samples()).hasValue(10);
        assertThatThrownBy(() -> owen(unasked.withSamples(10).withLimit(OwenSampler.ANY_RUN, 0)))
                .hasMessageContaining("days")
                .hasMessageNotContaining("withSamples");
    }
}
