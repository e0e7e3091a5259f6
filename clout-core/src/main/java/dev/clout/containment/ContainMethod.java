package dev.clout.containment;

import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import java.util.Optional;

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
    GREEDY_EIGENVALUE;

    /** So many nodes to remove, as a pick whose worths are the eigenvalues left. {@link Containment} is another view of it. */
    public Pick pick(Graph graph, int count, Options options) {
        return Eigenvalues.after(graph, this, count, options);
    }

    /** {@link Containment#warningAgainstGreedy} for a pick of this method. */
    public Optional<Note> warningAgainstGreedy(Graph graph, Pick pick, Options options) {
        double[] eigenvalues = pick.members().stream()
                .mapToDouble(member -> member.worth().value())
                .toArray();
        return Eigenvalues.warningAgainstGreedy(graph, this, eigenvalues, options);
    }
}
