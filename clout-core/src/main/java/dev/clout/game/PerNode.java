package dev.clout.game;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** A game's parameter that each node may set for itself, such as its threshold. The node being covered owns it. */
@FunctionalInterface
public interface PerNode {
    /** The number of each node of {@code graph}, by node number. */
    double[] of(Graph graph);

    /** One number for every node. */
    static PerNode constant(double number) {
        return graph -> {
            double[] numbers = new double[graph.nodeCount()];
            Arrays.fill(numbers, number);
            return numbers;
        };
    }

    /** The numbers in a node attribute, which every node must have. */
    static PerNode attribute(String name) {
        return graph -> graph.numbers(name);
    }

    /**
     * The numbers, if all are allowed.
     *
     * @param rule what is allowed, for the message, such as "K must be at least 1"
     * @throws InputException naming the first node whose number is not allowed
     */
    default double[] checked(Graph graph, DoublePredicate allowed, String rule) {
        double[] numbers = of(graph);
        if (numbers.length != graph.nodeCount()) {
            throw new IllegalArgumentException(numbers.length + " numbers for " + graph.nodeCount() + " nodes");
        }
        for (int node = 0; node < numbers.length; node++) {
            if (!allowed.test(numbers[node])) {
                throw new InputException(rule + ", but node '" + graph.name(node) + "' has " + numbers[node]);
            }
        }
        return numbers;
    }
}
