package dev.clout.game.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Ranking;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of docs/own-games.md. */
class OwnGamesExampleTest {
    @Test
    void securityCouncil() {
        // Players 0 to 4 have a veto, and a resolution needs nine votes.
        List<String> seats = IntStream.range(0, 15).mapToObj(i -> "seat " + i).toList();
        CoalitionGame council = CoalitionGame.of(
                votes -> votes.size() >= 9 && IntStream.range(0, 5).allMatch(votes::contains) ? 1 : 0);
        Ranking power = council.rank(seats, Semivalue.shapley());

        assertThat(power.isExact()).isTrue();
        assertThat(power.score("seat 0")).isCloseTo(421.0 / 2145, within(1e-14));
        assertThat(power.score("seat 14")).isCloseTo(4.0 / 2145, within(1e-14));
    }

    @Test
    void runway() {
        // A runway costs as much as its longest user needs, and plane i needs i + 1.
        List<String> planes = IntStream.range(0, 40).mapToObj(i -> "plane " + i).toList();
        CoalitionGame runway = CoalitionGame.of(users -> users.toBitSet().length());
        Ranking fees = runway.rank(planes, Semivalue.shapley());

        assertThat(fees.isExact()).isFalse();
        double fee = 0;
        for (int plane = 0; plane < 40; plane++) {
            fee += 1.0 / (40 - plane);
            assertThat(fees.score(plane)).isCloseTo(fee, within(5 * fees.standardError(plane) + 1e-12));
        }
    }

    @Test
    void sale() {
        // A sale is worth 6 if the seller, player 0, comes first and the buyer second, and otherwise 2.
        OrderedGame sale = OrderedGame.of(arrivals -> arrivals.length < 2 ? 0 : arrivals[0] == 0 ? 6 : 2);
        Ranking shares = sale.nowakRadzik(List.of("seller", "buyer"));

        assertThat(shares.scores()).containsExactly(1, 3);
    }
}
