package dev.clout.graph;

import dev.clout.text.Spelling;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/**
 * A graph's edges, numbered from 0 by their first node and then by their second. An undirected edge counts once, from
 * the end that has the lower number. Immutable.
 *
 * <p>An edge's name is its two nodes' names as a line of CSV: {@code Ann,Bo}, or {@code "Smith, Ann",Bo}.
 */
public final class EdgeList {
    private final Graph graph;
    private final int[] sources;
    private final int[] arcs;

    private EdgeList(Graph graph) {
        this.graph = graph;
        sources = new int[graph.edgeCount()];
        arcs = new int[sources.length];
        Adjacency out = graph.out();
        for (int node = 0, edge = 0; node < graph.nodeCount(); node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                if (graph.isDirected() || node < out.neighbour(arc)) {
                    sources[edge] = node;
                    arcs[edge++] = arc;
                }
            }
        }
    }

    /** Lists the edges, in O(n + m). */
    public static EdgeList of(Graph graph) {
        return new EdgeList(graph);
    }

    /** The name of the edge between the nodes with these names. */
    public static String name(String source, String target) {
        return field(source) + "," + field(target);
    }

    private static String field(String name) {
        return name.contains(",") || name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    public int count() {
        return sources.length;
    }

    public int source(int edge) {
        return sources[edge];
    }

    public int target(int edge) {
        return graph.out().neighbour(arcs[edge]);
    }

    /** The edge's weight; 1 when the graph has none. */
    public double weight(int edge) {
        return graph.out().weight(arcs[edge]);
    }

    /** The names of all edges, in order. The list cannot be changed. */
    public List<String> names() {
        return new AbstractList<>() {
            @Override
            public String get(int edge) {
                return name(graph.name(source(edge)), graph.name(target(edge)));
            }

            @Override
            public int size() {
                return count();
            }
        };
    }

    /** The edge from one node to another, or between them in an undirected graph; -1 if there is none. */
    public int find(int source, int target) {
        boolean asIs = graph.isDirected() || source < target;
        int arc = graph.out().find(asIs ? source : target, asIs ? target : source);
        return arc < 0 ? -1 : Arrays.binarySearch(arcs, arc);
    }

    /**
     * The edge with this name. An undirected one may be named from either end.
     *
     * @throws InputException if there is none
     */
    public int edge(String name) {
        boolean isQuoted = false;
        for (int at = 0; at < name.length(); at++) {
            isQuoted ^= name.charAt(at) == '"';
            if (name.charAt(at) == ',' && !isQuoted) {
                return between(unquoted(name.substring(0, at)), unquoted(name.substring(at + 1)));
            }
        }
        throw new InputException(Spelling.quote(name) + " is no edge. Name its two nodes, with a comma between them.");
    }

    private static String unquoted(String field) {
        boolean isQuoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
        return isQuoted ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field;
    }

    private int between(String source, String target) {
        int edge = find(graph.node(source), graph.node(target));
        if (edge < 0) {
            boolean isReversed = find(graph.node(target), graph.node(source)) >= 0;
            throw new InputException("there is no edge from " + Spelling.quote(source) + " to " + Spelling.quote(target)
                    + (isReversed ? ", only one the other way" : ""));
        }
        return edge;
    }
}
