package dev.clout.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.testing.TestGraphs;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogueTest {
    private static String methodName(Catalogue entry) {
        return java.util.regex.Pattern.compile("-(.)")
                .matcher(entry.toString())
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    @Test
    void everyGameOfTheApiIsListed() {
        assertThat(Arrays.stream(Games.class.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .filter(method -> !List.of(method.getParameterTypes()).contains(Game.class))
                        .map(Method::getName)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Catalogue.values())
                        .map(CatalogueTest::methodName)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Catalogue.class)
    void anEntryPlaysTheGameOfItsMethod(Catalogue entry) throws ReflectiveOperationException {
        Map<String, String> settings = Map.of();
        Object game;
        if (entry.parameters().contains(Parameter.K)) {
            settings = Map.of("k", "2");
            game = Games.class.getMethod(methodName(entry), int.class).invoke(null, 2);
        } else if (entry.parameters().contains(Parameter.CUTOFF)) {
            settings = Map.of("cutoff", "2");
            game = Games.class.getMethod(methodName(entry), double.class).invoke(null, 2);
        } else if (entry == Catalogue.OUTBREAK) {
            settings = Map.of("probability", "0.5");
            game = Games.outbreak(0.5);
        } else if (entry.parameters().contains(Parameter.WORTH)) {
            settings = Map.of("worth", "edges");
            game = Games.class
                    .getMethod(methodName(entry), ConnectedWorth.class)
                    .invoke(null, ConnectedWorth.edges());
        } else {
            game = Games.class.getMethod(methodName(entry)).invoke(null);
        }
        Weights kind =
                entry.weights().isEmpty() ? Weights.NONE : entry.weights().get(0);
        Graph graph = TestGraphs.connected(1, 9, 0.2, false, kind, 0.5, 0.75, 1);
        assertThat(Clout.rank(graph, Catalogue.named(entry.toString()).create(settings))
                        .scores())
                .isEqualTo(Clout.rank(graph, (Game) game).scores());
    }

    @Test
    void wrongNamesAndParametersAreExplained() {
        assertThatThrownBy(() -> Catalogue.named("frnige"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Did you mean fringe?");
        assertThatThrownBy(() -> Catalogue.REACH.create(Map.of("cutof", "1")))
                .hasMessageContaining("Did you mean cutoff?");
        assertThatThrownBy(() -> Catalogue.REACH.create(Map.of())).hasMessageContaining("needs cutoff D");
        assertThatThrownBy(() -> Catalogue.FRINGE.create(Map.of("k", "1")))
                .hasMessageContainingAll("k means nothing to fringe", "Games.threshold");
    }
}
