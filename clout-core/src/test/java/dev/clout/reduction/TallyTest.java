package dev.clout.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void anyOrderAndGroupingGivesTheSameAccurateSum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int centre = random.nextInt(2000) - 1060;
            int range = 1 + random.nextInt(trial % 2 == 0 ? 8 : 150);
            List<Double> terms = new ArrayList<>();
            BigDecimal exact = BigDecimal.ZERO;
            for (int i = 0; i < 40; i++) {
                terms.add(Math.scalb(random.nextGaussian(), centre - random.nextInt(range)));
                exact = exact.add(new BigDecimal(terms.get(i)));
            }
            Tally whole = new Tally(1);
            terms.forEach(term -> whole.add(0, term));
            Collections.shuffle(terms, random);
            Tally[] parts = {new Tally(1), new Tally(1), new Tally(1)};
            terms.forEach(term -> parts[random.nextInt(3)].add(0, term));
            assertThat(parts[2].absorb(parts[0]).absorb(parts[1]).get(0)).isEqualTo(whole.get(0));
            assertThat(whole.get(0)).isCloseTo(exact.doubleValue(), within(2 * Math.ulp(exact.doubleValue())));
        }
    }

    @Test
    void aTermThatIsNotFiniteSpoilsItsCellAlone() {
        Tally spoiled = new Tally(2);
        spoiled.add(0, Double.POSITIVE_INFINITY);
        Tally tally = new Tally(2);
        tally.add(0, 1);
        tally.add(1, -2.5);
        tally.absorb(spoiled);
        assertThat(tally.get(0)).isNaN();
        assertThat(tally.get(1)).isEqualTo(-2.5);
    }
}
