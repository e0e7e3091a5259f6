package dev.clout.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Ranking;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e");

    private static Ranking of(double... scores) {
        return Ranking.exact(NAMES, scores);
    }

    @Test
    void findsAgreementAndMovers() {
        Comparison comparison = Comparison.of(of(5, 4, 3, 2, 9), of(5, 4, 3, 2, 1), 2);
        assertThat(comparison.correlation()).isCloseTo(1 - 6.0 * (4 + 16) / (5 * 24), within(1e-12));
        assertThat(comparison.overlap()).isEqualTo(1);
        assertThat(comparison.risers()).containsExactly(new Comparison.Move(4, "e", 5, 1));
        assertThat(comparison.fallers()).extracting(Comparison.Move::name).containsExactly("a", "b");
    }

    @Test
    void tiesShareARankAndLowestFirstIsNoDisagreement() {
        Comparison comparison = Comparison.of(of(1, 2, 2, 3, 0), of(1, 2, 3, 4, 0), 5);
        assertThat(comparison.correlation()).isCloseTo(Math.sqrt(0.95), within(1e-12));
        assertThat(comparison.fallers()).isEmpty();
        assertThat(Comparison.of(of(1, 2, 3, 4, 5).lowestFirst(), of(5, 4, 3, 2, 1), 3)
                        .correlation())
                .isEqualTo(1);
        assertThat(Comparison.of(of(1, 1, 1, 1, 1), of(5, 4, 3, 2, 1), 3).correlation())
                .isNaN();
    }
}
