package dev.clout.containment;

import dev.clout.game.Estimate;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.pick.Pick;
import dev.clout.reduction.Trials;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.text.FlagValues;
import dev.clout.text.Wording;
import dev.clout.work.WorkLimit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Judges a method's removals by the largest eigenvalue that each leaves. */
final class Eigenvalues {
    /** Greedy removal is run for comparison only for as many removals as take this much. */
    static final WorkLimit COMPARISON = WorkLimit.ofSteps(1 << 25);

    private static final double CLEARLY_LOWER = 0.95;

    private record Radius(double value, boolean converged) implements Serializable {}

    private Eigenvalues() {}

    static Pick after(Graph graph, ContainMethod method, int count, Options options) {
        if (count < 1 || count > graph.nodeCount()) {
            throw new InputException(
                    Note.error(Note.Kind.INPUT, "cannot remove " + count + " of " + graph.nodeCount() + " nodes.")
                            .advising("Change ", Setting.COUNT, "."));
        }
        Graph plain = graph.unweighted();
        RemovalOrder order = RemovalOrder.choose(plain, method, count, options.withTop(count));
        int[] nodes = order.nodes();
        List<Radius> radii = Trials.run(
                "finding eigenvalues",
                count + 1,
                removed -> {
                    Spectrum spectrum = Spectrum.of(plain, Arrays.copyOf(nodes, removed));
                    return new Radius(spectrum.radius(), spectrum.converged());
                },
                options);
        List<Note> notes = new ArrayList<>(order.notes());
        if (!radii.stream().allMatch(Radius::converged)) {
            notes.add(
                    Note.warning(
                            Note.Kind.LIMIT,
                            "some eigenvalues are approximate. On a long, thin network they take too long to compute in full."));
        }
        return Pick.of(
                graph.names(),
                nodes,
                new Account(
                        radii.stream()
                                .map(radius -> Estimate.exact(radius.value()))
                                .toList(),
                        notes));
    }

    /** {@code eigenvalues} are those that the method leaves after each removal. */
    static Optional<Note> warningAgainstGreedy(
            Graph graph, ContainMethod method, double[] eigenvalues, Options options) {
        int count = (int) Math.min(
                eigenvalues.length,
                Math.max(1, options.steps(COMPARISON) / (double) RemovalOrder.greedySteps(graph, options)));
        double own = eigenvalues[count - 1];
        double greedy = after(graph, ContainMethod.GREEDY_EIGENVALUE, count, options)
                .worth()
                .value();
        if (greedy >= CLEARLY_LOWER * own) {
            return Optional.empty();
        }
        return Optional.of(Note.warning(
                Note.Kind.COMPARISON,
                Setting.METHOD.is("greedy-eigenvalue"),
                " does clearly better. After "
                        + Wording.count(count, "removal") + " it leaves an eigenvalue of " + Wording.number(greedy)
                        + ", and "
                        + FlagValues.spelling(method) + " leaves " + Wording.number(own)
                        + ". To avert the most cases, pick a group in the outbreak game."));
    }
}
