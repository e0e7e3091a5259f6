package dev.clout.insight;

import dev.clout.family.context.Explainable;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Part;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.text.Notes;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where one node's score comes from.
 *
 * @param score the score, which the parts add up to
 * @param rank the node's rank, from 1
 * @param parts the game's own account where it has one; otherwise what groups of each range of sizes give
 * @param marginals what the node adds on average to a group of each of some sizes
 * @param notes how a sampled explanation was sampled
 */
public record Explanation(Estimate score, int rank, List<Part> parts, List<Marginal> marginals, List<String> notes) {
    /** The most bands of group sizes in the parts, and about the most sizes shown. Each is one more value to rank. */
    private static final int MOST_BANDS = 8;

    /**
     * A node's expected marginal contribution to a random group of one size.
     *
     * @param size how many others the group holds
     * @param contribution what the node adds
     */
    public record Marginal(int size, Estimate contribution) {}

    public Explanation {
        parts = List.copyOf(parts);
        marginals = List.copyOf(marginals);
        notes = Notes.lines(Notes.behind(notes));
    }

    /** The {@link #notes} as data. */
    public List<Note> typedNotes() {
        return Notes.behind(notes);
    }

    /** Explains the score of the node with this name. */
    public static Explanation of(Graph graph, Game game, Semivalue value, String name, Options options) {
        int node = game.players().find(graph, List.of(name)).nextSetBit(0);
        Optional<Explanation> own = game instanceof Explainable explainable
                ? inOneTraversal(graph, explainable, game.players().names(graph).size(), value, node, options)
                : Optional.empty();
        return own.orElseGet(() -> fromRankings(graph, game, value, name, node, options));
    }

    private static Optional<Explanation> inOneTraversal(
            Graph graph, Explainable game, int players, Semivalue value, int node, Options options) {
        BitSet given = game.given(graph);
        if (given.get(node)) {
            return Optional.empty();
        }
        int[] sizes = sizes(players - given.cardinality());
        List<Semivalue> values =
                Arrays.stream(sizes).mapToObj(Explanation::onlySize).toList();
        return game.breakdown(graph, given, node, value, values, options).map(breakdown -> {
            Ranking ranking = breakdown.ranking();
            List<Marginal> marginals = IntStream.range(0, sizes.length)
                    .mapToObj(i -> new Marginal(
                            sizes[i], Estimate.exact(breakdown.otherScores().get(i))))
                    .toList();
            return new Explanation(
                    estimate(ranking, node), ranking.rank(node), breakdown.parts(), marginals, ranking.notes());
        });
    }

    /**
     * The general method, in two rankings: one for the score, and one with a value for each band and each size shown.
     * The second takes as many samples as the first.
     */
    private static Explanation fromRankings(
            Graph graph, Game game, Semivalue value, String name, int node, Options options) {
        Ranking ranking = game.rank(graph, List.of(value), options).get(0);
        if (!ranking.isRanked(node)) {
            throw new InputException(Spelling.quote(name) + " is given, so it has no score. Explain another one.");
        }
        List<Part> parts = new ArrayList<>(game.parts(graph, node, value, options));
        List<Band> bands = parts.isEmpty() ? Band.cover(value.sizeWeights(ranking.size())) : List.of();
        int[] sizes = sizes(ranking.size());
        List<Semivalue> values = new ArrayList<>();
        bands.forEach(band -> values.add(band.value));
        Arrays.stream(sizes).forEach(size -> values.add(onlySize(size)));
        // As many samples as the score took: no stopping rule could be met for every size at once.
        Options same = ranking.samples().isPresent()
                ? options.withSamples(ranking.samples().getAsLong())
                : options;
        List<Estimate> details = game.rank(graph, values, same).stream()
                .map(detail -> estimate(detail, node))
                .toList();
        for (int i = 0; i < bands.size(); i++) {
            parts.add(bands.get(i).part(details.get(i).value()));
        }
        List<Marginal> marginals = IntStream.range(0, sizes.length)
                .mapToObj(i -> new Marginal(sizes[i], details.get(bands.size() + i)))
                .toList();
        double rest =
                ranking.score(node) - parts.stream().mapToDouble(Part::amount).sum();
        if (!ranking.isExact() && Math.abs(rest) > 1e-9 * Math.abs(ranking.score(node))) {
            parts.add(new Part("sampling noise between the score and its parts", rest));
        }
        return new Explanation(estimate(ranking, node), ranking.rank(node), parts, marginals, ranking.notes());
    }

    private static Estimate estimate(Ranking ranking, int node) {
        return new Estimate(ranking.score(node), ranking.standardError(node), ranking.isExact());
    }

    /** Every size in a small game; otherwise sizes that grow by a factor, and some large ones. */
    private static int[] sizes(int n) {
        if (n <= MOST_BANDS + 4) {
            return IntStream.range(0, n).toArray();
        }
        IntStream growing = IntStream.range(0, MOST_BANDS).map(step ->
                (int) Math.round(Math.pow(n / 2.0, step / (MOST_BANDS - 1.0))));
        return IntStream.concat(growing, IntStream.of(0, n - n / 4, n - 1))
                .distinct()
                .sorted()
                .toArray();
    }

    private static Semivalue onlySize(int size) {
        double[] weights = new double[size + 1];
        weights[size] = 1;
        return Semivalue.sizes(weights);
    }

    /** A range of group sizes, the share of the value's weight that lies on it, and the value restricted to it. */
    private record Band(int first, int last, double weight, Semivalue value) {
        /** Ranges that together hold all the weight. They end where its running total passes 1/128, 1/64, … 1/2. */
        static List<Band> cover(double[] beta) {
            List<Band> bands = new ArrayList<>();
            int end = beta.length;
            while (beta[end - 1] == 0) {
                end--;
            }
            double bound = Math.scalb(1.0, 1 - MOST_BANDS);
            double total = 0;
            int first = 0;
            for (int k = 0; k < end; k++) {
                total += beta[k];
                if (total == 0 || (first == k && beta[k] == 0)) {
                    first = k + 1;
                } else if (k == end - 1 || (total >= bound && bound < 1)) {
                    bands.add(of(beta, first, k));
                    first = k + 1;
                    bound = 2 * Math.max(bound, Math.scalb(1.0, Math.getExponent(total)));
                }
            }
            return bands;
        }

        private static Band of(double[] beta, int first, int last) {
            double[] weights = new double[last + 1];
            System.arraycopy(beta, first, weights, first, last + 1 - first);
            return new Band(first, last, Arrays.stream(weights).sum(), Semivalue.sizes(weights));
        }

        Part part(double meanContribution) {
            String groups = last == 0
                    ? "acting alone"
                    : "joining groups of " + (first == last ? "" : first + " to ") + Wording.count(last, "other");
            return new Part(
                    groups + ", where it adds " + Wording.number(meanContribution) + " (" + Wording.number(100 * weight)
                            + "% of cases)",
                    weight * meanContribution);
        }
    }
}
