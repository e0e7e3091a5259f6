package dev.clout.containment;

/** How to choose the nodes to remove. All but the last rank the graph once, as it is at the start. */
public enum ContainMethod {
    /** The highest Shapley values of the gatekeeper game. */
    GATEKEEPER,
    /** The highest Shapley values of the gatekeeper-balance game. */
    GATEKEEPER_BALANCE,
    /** The highest classic betweenness. */
    BETWEENNESS,
    /** The highest classic closeness; harmonic closeness unless every node reaches every other. */
    CLOSENESS,
    /** The largest entries of the leading eigenvector; with arcs, of the product of the left and right ones. */
    EIGENVECTOR,
    /** The greedy seeds of an independent cascade with chances 1/indegree, by IMM. */
    GREEDY_INFLUENCE,
    /** The highest degree; with arcs, in plus out. */
    DEGREE,
    /**
     * Each time, the node whose removal lowers the eigenvalue most. A large graph tries only the nodes with the largest
     * entries in the current eigenvector.
     */
    GREEDY_EIGENVALUE
}
