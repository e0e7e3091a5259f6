package dev.clout.family.distance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.game.Decay;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.RelabelledGraph;
import org.junit.jupiter.api.Test;

class TruncatedDecayTest {
    private static TruncatedDecay of(double secondCutoff, double secondWeight) {
        return new TruncatedDecay(Decay.none(), new double[] {0, secondCutoff}, new double[] {2, secondWeight});
    }

    @Test
    void aCutoffAWeightOrAGivenNodeTellsNodesApart() {
        assertThat(of(0, 2).isUniform()).isTrue();
        assertThat(of(1, 2).isUniform()).isFalse();
        assertThat(of(0, 3).isUniform()).isFalse();
        TruncatedDecay withGiven = of(0, 2);
        withGiven.give(new RelabelledGraph(TestGraphs.of(2, false, 0, 1)).out(), new int[] {0});
        assertThat(withGiven.isUniform()).isFalse();
    }
}
