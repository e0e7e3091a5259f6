package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GatekeeperCommandsTest {
    private static final String TWO_TRIANGLES = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";

    @Test
    void communitiesListsEachNodeAndNotesTheQuality() {
        Run run = Run.on(TWO_TRIANGLES, "communities - --refine --format csv");
        assertThat(run.lines()).containsExactly("node,community", "a,1", "b,1", "c,1", "d,2", "e,2", "f,2");
        assertThat(run.err()).contains("Refined: 2 communities, modularity 0.3571, coverage 85.71%.");
    }

    @Test
    void containShowsOneMethodOrSeveralSideBySide() {
        List<String> one =
                Run.on(TWO_TRIANGLES, "contain - --count 2 --format csv").lines();
        assertThat(one).hasSize(3).startsWith("rank,node,eigenvalue");
        assertThat(one.get(1)).startsWith("1,c,");
        assertThat(Run.on(TWO_TRIANGLES, "contain - --count 1 --method degree,closeness --format csv")
                        .lines())
                .startsWith("rank,degree-node,degree,closeness-node,closeness");
        assertThat(Run.on(TWO_TRIANGLES, "contain - --count 1 --method all --format csv")
                        .lines()
                        .get(1)
                        .split(",", -1))
                .hasSize(17);
    }

    @Test
    void wrongFlagsAreRefused() {
        assertThat(Run.on(TWO_TRIANGLES, "contain - --count 1 --method degre").err())
                .contains("Did you mean degree?");
        assertThat(Run.on(TWO_TRIANGLES, "contain - --count 7").code()).isEqualTo(1);
        assertThat(Run.on(TWO_TRIANGLES, "communities - --game fringe").code()).isEqualTo(2);
        assertThat(Run.on(TWO_TRIANGLES, "rank - --game attachment --worth one").code())
                .isEqualTo(2);
    }
}
