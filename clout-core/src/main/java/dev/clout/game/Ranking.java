package dev.clout.game;

import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.text.Notes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Every node's score, and their order. Immutable.
 *
 * <p>Tied nodes keep the graph's order. Scores that agree to a relative 1e-13 differ only by the order in which they
 * were summed, so they are given one value and count as tied.
 *
 * <p>Nodes that were {@linkplain #without given} keep their numbers, but have no place in the order.
 */
public final class Ranking {
    private final List<String> names;
    private final Standings standings;
    private final double @Nullable [] errors;
    private final boolean lowestFirst;
    private final List<Note> notes;
    private final OptionalLong samples;

    private Ranking(
            List<String> names,
            double[] scores,
            double @Nullable [] errors,
            boolean lowestFirst,
            @Nullable IntPredicate isRanked) {
        if (scores.length != names.size() || (errors != null && errors.length != scores.length)) {
            throw new IllegalArgumentException(names.size() + " nodes need as many scores and errors");
        }
        for (int node = 0; node < scores.length; node++) {
            if (!Double.isFinite(scores[node]) || (errors != null && !Double.isFinite(errors[node]))) {
                throw new InputException("the score or error of node '" + names.get(node)
                        + "' is too large to compute (over 1e308). Scale the weights or worths down.");
            }
        }
        this.names = names;
        this.errors = errors;
        this.standings = new Standings(scores.clone(), lowestFirst, isRanked);
        this.lowestFirst = lowestFirst;
        this.notes = List.of();
        this.samples = OptionalLong.empty();
    }

    private Ranking(Ranking ranking, List<Note> notes, OptionalLong samples) {
        this.names = ranking.names;
        this.standings = ranking.standings;
        this.errors = ranking.errors;
        this.lowestFirst = ranking.lowestFirst;
        this.notes = notes;
        this.samples = samples;
    }

    /** Exact scores by node number, highest first. {@code names} is kept, not copied, and must not change. */
    public static Ranking exact(List<String> names, double[] scores) {
        return new Ranking(names, scores, null, false, null);
    }

    /** Sampled scores and their standard errors by node number, highest first. */
    public static Ranking sampled(List<String> names, double[] scores, double[] standardErrors) {
        return new Ranking(names, scores, standardErrors.clone(), false, null);
    }

    /** The same scores, with rank 1 for the lowest. */
    public Ranking lowestFirst() {
        return new Ranking(new Ranking(names, scores(), errors, true, this::isRanked), notes, samples);
    }

    /** The same ranking of the nodes outside {@code given}. Those inside have score 0 and rank 0. */
    public Ranking without(BitSet given) {
        if (given.isEmpty()) {
            return this;
        }
        double[] kept = scores();
        double[] keptErrors = errors == null ? null : errors.clone();
        given.stream().forEach(node -> {
            kept[node] = 0;
            if (keptErrors != null) {
                keptErrors[node] = 0;
            }
        });
        return new Ranking(
                new Ranking(names, kept, keptErrors, lowestFirst, node -> isRanked(node) && !given.get(node)),
                notes,
                samples);
    }

    /** The same ranking with one more note, which is a warning if it begins with "Warning: ". */
    public Ranking withNote(String note) {
        return withTypedNote(Notes.parse(note));
    }

    /** The same ranking with one more note. */
    public Ranking withTypedNote(Note note) {
        List<Note> longer = new ArrayList<>(notes);
        longer.add(note);
        return new Ranking(this, List.copyOf(longer), samples);
    }

    /** The same ranking, known to come from this many samples. */
    public Ranking withSamples(long count) {
        return new Ranking(this, notes, OptionalLong.of(count));
    }

    /** How many samples it took, in the unit of {@code Options.withSamples}; empty if it is exact or does not say. */
    public OptionalLong samples() {
        return samples;
    }

    /** The number of nodes ranked: all but the given ones. */
    public int size() {
        return standings.size();
    }

    /** False for a node that was given. */
    public boolean isRanked(int node) {
        return rank(node) > 0;
    }

    public String name(int node) {
        return names.get(node);
    }

    public double score(int node) {
        return standings.score(node);
    }

    /** The score of the node with this name. */
    public double score(String name) {
        int node = names.indexOf(name);
        if (node < 0) {
            throw new InputException("there is no node '" + name + "'");
        }
        return standings.score(node);
    }

    /** A copy of the scores, by node number. */
    public double[] scores() {
        return standings.copyOfScores();
    }

    /** The standard error of a node's score; 0 in an exact ranking. */
    public double standardError(int node) {
        return errors == null ? 0 : errors[node];
    }

    /** False if any score was sampled. */
    public boolean isExact() {
        return errors == null;
    }

    /** Whether a lower score is more central. */
    public boolean isLowestFirst() {
        return lowestFirst;
    }

    /** A node's rank, from 1 to {@link #size}; 0 for a node that was given. */
    public int rank(int node) {
        return standings.rank(node);
    }

    /** Each node's rank where tied nodes share the best of theirs, as in 1, 2, 2, 4. */
    public int[] sharedRanks() {
        int[] shared = new int[names.size()];
        for (int rank = 1; rank <= size(); rank++) {
            boolean tied = rank > 1 && score(nodeAt(rank)) == score(nodeAt(rank - 1));
            shared[nodeAt(rank)] = tied ? shared[nodeAt(rank - 1)] : rank;
        }
        return shared;
    }

    /** The node with a rank from 1 to {@link #size}. */
    public int nodeAt(int rank) {
        return standings.nodeAt(rank - 1);
    }

    /** The best {@code count} nodes, or all if there are fewer. */
    public List<Entry> top(int count) {
        List<Entry> entries = new ArrayList<>();
        for (int place = 0; place < Math.min(count, size()); place++) {
            int node = standings.nodeAt(place);
            entries.add(new Entry(place + 1, node, name(node), score(node), standardError(node)));
        }
        return Collections.unmodifiableList(entries);
    }

    /** What a reader should know: how many samples were drawn, what is guaranteed, and any warning. */
    public List<String> notes() {
        return Notes.lines(notes);
    }

    /** The {@link #notes} as data. */
    public List<Note> typedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return (isExact() ? "exact" : "sampled") + " ranking of " + size() + " nodes, led by " + top(3);
    }

    /**
     * One row of a ranking.
     *
     * @param rank from 1
     * @param node the node's number in the graph
     * @param name the node's name
     * @param score its score
     * @param standardError 0 in an exact ranking
     */
    public record Entry(int rank, int node, String name, double score, double standardError) {}
}
