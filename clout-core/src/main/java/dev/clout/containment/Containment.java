package dev.clout.containment;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import java.util.List;
import java.util.Optional;

/**
 * Nodes to remove in order to slow a spread, judged by the largest eigenvalue of the adjacency matrix, whose inverse is
 * the epidemic threshold (Narayanam, Skibski, Lamba and Michalak 2014). Weights are ignored, and arcs keep their
 * direction, so an acyclic graph has eigenvalue 0.
 *
 * @param method how the nodes were chosen
 * @param eigenvalue that of the whole graph
 * @param removals in order
 * @param notes what was sampled, and any warning
 */
public record Containment(ContainMethod method, double eigenvalue, List<Removal> removals, List<String> notes) {
    /**
     * One removed node.
     *
     * @param node its number in the graph
     * @param name its name
     * @param eigenvalue that of the graph without this node and those before it
     */
    public record Removal(int node, String name, double eigenvalue) {}

    public Containment {
        removals = List.copyOf(removals);
        notes = List.copyOf(notes);
    }

    /**
     * A warning if {@link ContainMethod#GREEDY_EIGENVALUE} leaves a clearly lower eigenvalue on this graph. Where that
     * method would take more than some seconds, only the first removals are compared.
     */
    public Optional<String> warningAgainstGreedy(Graph graph, Options options) {
        double[] eigenvalues =
                removals.stream().mapToDouble(Removal::eigenvalue).toArray();
        return Eigenvalues.warningAgainstGreedy(graph, method, eigenvalues, options)
                .map(Note::toString);
    }

    /**
     * Chooses {@code count} nodes.
     *
     * @throws InputException if the graph has fewer
     */
    public static Containment choose(Graph graph, ContainMethod method, int count, Options options) {
        Pick pick = method.pick(graph, count, options);
        List<Removal> removals = pick.members().stream()
                .map(member ->
                        new Removal(member.node(), member.name(), member.worth().value()))
                .toList();
        return new Containment(method, pick.before().value(), removals, pick.notes());
    }
}
