package dev.clout.jgrapht;

import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a JGraphT graph in Clout's form, which knows each vertex's node. Immutable, so one copy serves many games.
 *
 * <p>Nodes follow the order of the vertex set. Loops are dropped, parallel edges merge as their {@link Weights} say,
 * and each undirected edge of a mixed graph becomes two arcs.
 *
 * @param <V> the type of the vertices
 */
public final class CloutGraph<V> {
    private final List<V> vertices;
    private final Map<V, Integer> nodes;
    private final Graph graph;

    private CloutGraph(List<V> vertices, Map<V, Integer> nodes, Graph graph) {
        this.vertices = vertices;
        this.nodes = nodes;
        this.graph = graph;
    }

    /** Copies a graph. If it is weighted, its weights are lengths, as in JGraphT's own centralities. */
    public static <V, E> CloutGraph<V> of(org.jgrapht.Graph<V, E> source) {
        return of(source, source.getType().isWeighted() ? Weights.LENGTH : Weights.NONE);
    }

    /**
     * Copies a graph whose weights have this meaning; {@link Weights#NONE} ignores them.
     *
     * @throws InputException naming an edge whose weight cannot have that meaning
     */
    public static <V, E> CloutGraph<V> of(org.jgrapht.Graph<V, E> source, Weights weights) {
        List<V> vertices = List.copyOf(source.vertexSet());
        Map<V, Integer> nodes = new HashMap<>(2 * vertices.size());
        vertices.forEach(vertex -> nodes.put(vertex, nodes.size()));
        boolean directed = !source.getType().isUndirected();
        GraphBuilder builder = Graph.builder().directed(directed).weights(weights);
        names(vertices).forEach(builder::addNode);
        for (int from = 0; from < vertices.size(); from++) {
            V vertex = vertices.get(from);
            for (E edge : source.outgoingEdgesOf(vertex)) {
                int to = node(nodes, Graphs.getOppositeVertex(source, edge, vertex));
                if (!directed && to < from) {
                    continue;
                }
                if (weights == Weights.NONE) {
                    builder.addEdge(from, to);
                    continue;
                }
                try {
                    builder.addEdge(from, to, source.getEdgeWeight(edge));
                } catch (InputException e) {
                    throw new InputException(
                            Note.error(
                                    Note.Kind.INPUT,
                                    "the edge from " + vertex + " to " + vertices.get(to) + ": ",
                                    e.note(),
                                    ". CloutGraph.of(graph, weights) says what weights mean, or ignores them."),
                            e);
                }
            }
        }
        return new CloutGraph<>(vertices, nodes, builder.build());
    }

    /** What the vertices print as, if that tells them apart; else their numbers. */
    private static List<String> names(List<?> vertices) {
        List<String> names = vertices.stream().map(String::valueOf).toList();
        return Set.copyOf(names).size() == names.size()
                ? names
                : IntStream.range(0, names.size()).mapToObj(Integer::toString).toList();
    }

    /** This graph with a number for each vertex, for a game that takes {@code PerNode.attribute(name)}. */
    public CloutGraph<V> withAttribute(String name, ToDoubleFunction<? super V> number) {
        List<String> texts = vertices.stream()
                .map(vertex -> Double.toString(number.applyAsDouble(vertex)))
                .toList();
        return new CloutGraph<>(vertices, nodes, graph.withAttribute(name, texts));
    }

    /** The teams for {@code Clout.owen}, from the name of each vertex's team; null makes it a team of one. */
    public Teams teams(Function<? super V, @Nullable String> teamOf) {
        List<@Nullable String> labels = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            labels.add(teamOf.apply(vertex(node)));
        }
        return Teams.byLabel(graph, labels);
    }

    /** The graph, for the rest of Clout's API. */
    public Graph graph() {
        return graph;
    }

    /** The names of these vertices, for {@code Games.given} and a {@code Goal}. */
    public List<String> namesOf(Collection<? extends V> some) {
        return some.stream().map(vertex -> graph.name(node(vertex))).toList();
    }

    /** The members of a group of nodes that was picked on {@link #graph()}, the most useful first. */
    public List<V> verticesOf(Pick pick) {
        return pick.members().stream().map(member -> vertex(member.node())).toList();
    }

    public V vertex(int node) {
        return vertices.get(node);
    }

    /** The node of a vertex; throws IllegalArgumentException if the graph did not hold it. */
    public int node(V vertex) {
        return node(nodes, vertex);
    }

    private static <V> int node(Map<V, Integer> nodes, V vertex) {
        Integer node = nodes.get(vertex);
        if (node == null) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return node;
    }
}
