package dev.clout.pick;

import dev.clout.game.PlayerKind;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Something that a user has said of each player, such as its cost or its team, as text. */
@FunctionalInterface
interface PlayerData {
    /** By player number; null where nothing was said. */
    List<@Nullable String> of(Graph graph, PlayerKind kind);

    static PlayerData ofAttribute(String name) {
        return (graph, kind) -> {
            if (kind == PlayerKind.EDGES) {
                throw new IllegalArgumentException(
                        "a graph holds no attributes of edges, so pass their costs or teams in a map by name");
            }
            return graph.attribute(name);
        };
    }

    static PlayerData byName(Map<String, ?> values) {
        Map<String, ?> kept = new LinkedHashMap<>(values);
        return (graph, kind) -> {
            ToIntFunction<String> number = kind == PlayerKind.NODES ? graph::node : EdgeList.of(graph)::edge;
            List<@Nullable String> texts =
                    new ArrayList<>(Collections.nCopies(kind.names(graph).size(), null));
            kept.forEach((name, value) -> texts.set(number.applyAsInt(name), Objects.toString(value, null)));
            return texts;
        };
    }
}
