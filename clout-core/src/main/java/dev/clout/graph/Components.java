package dev.clout.graph;

import dev.clout.structure.UnionFind;
import java.util.Arrays;

/** A graph's nodes split into components, which are numbered from 0 in the order of their first nodes. O(n + m). */
public final class Components {
    private final int[] componentOf;
    private final int[] sizes;

    /** Takes over an array that gives each node some one node of its component. */
    private Components(int[] representatives) {
        int[] numberPlusOne = new int[representatives.length];
        int count = 0;
        for (int node = 0; node < representatives.length; node++) {
            int representative = representatives[node];
            if (numberPlusOne[representative] == 0) {
                numberPlusOne[representative] = ++count;
            }
            representatives[node] = numberPlusOne[representative] - 1;
        }
        componentOf = representatives;
        sizes = new int[count];
        for (int component : componentOf) {
            sizes[component]++;
        }
    }

    /** The components when direction is ignored. */
    public static Components weak(Graph graph) {
        Adjacency out = graph.out();
        UnionFind sets = new UnionFind(graph.nodeCount());
        int[] roots = new int[graph.nodeCount()];
        for (int node = 0; node < roots.length; node++) {
            int root = sets.find(node);
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                int other = sets.find(out.neighbour(arc));
                root = other == root ? root : sets.link(root, other);
            }
        }
        for (int node = 0; node < roots.length; node++) {
            roots[node] = sets.find(node);
        }
        return new Components(roots);
    }

    /** The largest groups in which every node reaches every other along arcs, by Tarjan's method. */
    public static Components strong(Graph graph) {
        if (!graph.isDirected()) {
            return weak(graph);
        }
        Adjacency out = graph.out();
        int n = graph.nodeCount();
        int[] representative = new int[n];
        Arrays.fill(representative, -1);
        int[] order = new int[n];
        int[] low = new int[n];
        int[] nextArc = new int[n];
        int[] path = new int[n];
        int[] open = new int[n];
        int visited = 0;
        int openCount = 0;
        for (int root = 0; root < n; root++) {
            int depth = order[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int node = path[depth];
                if (order[node] == 0) {
                    order[node] = ++visited;
                    low[node] = visited;
                    nextArc[node] = out.start(node);
                    open[openCount++] = node;
                }
                if (nextArc[node] < out.end(node)) {
                    int next = out.neighbour(nextArc[node]++);
                    if (order[next] == 0) {
                        path[++depth] = next;
                    } else if (representative[next] < 0) {
                        low[node] = Math.min(low[node], order[next]);
                    }
                    continue;
                }
                while (low[node] == order[node] && representative[node] < 0) {
                    representative[open[--openCount]] = node;
                }
                if (--depth >= 0) {
                    low[path[depth]] = Math.min(low[path[depth]], low[node]);
                }
            }
        }
        return new Components(representative);
    }

    public int count() {
        return sizes.length;
    }

    /** The component that holds a node. */
    public int of(int node) {
        return componentOf[node];
    }

    public int size(int component) {
        return sizes[component];
    }

    /** The nodes of the largest component, in order; of the first, where several tie. */
    int[] largest() {
        if (sizes.length == 0) {
            return new int[0];
        }
        int largest = 0;
        for (int component = 1; component < sizes.length; component++) {
            largest = sizes[component] > sizes[largest] ? component : largest;
        }
        int[] nodes = new int[sizes[largest]];
        int count = 0;
        for (int node = 0; node < componentOf.length; node++) {
            if (componentOf[node] == largest) {
                nodes[count++] = node;
            }
        }
        return nodes;
    }
}
