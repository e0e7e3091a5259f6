package dev.clout.game;

import dev.clout.note.Note;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each node's mean marginal contribution over the orders that keep every team together, and each team's total. The
 * totals are the Shapley value of the game that the teams play as wholes.
 *
 * <p>Owen, <i>Values of Games with a Priori Unions</i>, 1977.
 *
 * @param teams who is in which team
 * @param nodes the nodes' scores, with the notes
 * @param totals the sum of each team's scores, by team number, with standard errors of their own if they are sampled
 */
public record OwenValue(Teams teams, Ranking nodes, Ranking totals) {
    /** From exact scores by node number. */
    public static OwenValue exact(List<String> names, Teams teams, double[] scores) {
        double[] totals = new double[teams.count()];
        Arrays.setAll(totals, team -> total(teams, team, scores));
        return new OwenValue(teams, Ranking.exact(names, scores), Ranking.exact(teams.names(), totals));
    }

    /** From one sampled ranking that lists all the nodes, and then the teams. */
    public static OwenValue sampled(List<String> names, Teams teams, Ranking both) {
        Ranking nodes = slice(both, 0, names);
        for (Note note : both.typedNotes()) {
            nodes = nodes.withTypedNote(note);
        }
        return new OwenValue(teams, nodes, slice(both, names.size(), teams.names()));
    }

    /** The sum of a team's scores; 0 if they cancel to within their rounding errors. */
    private static double total(Teams teams, int team, double[] scores) {
        double[] own = IntStream.range(0, teams.size(team))
                .mapToDouble(index -> scores[teams.member(team, index)])
                .toArray();
        double sum = Arrays.stream(own).sum();
        return Math.abs(sum) < 1e-13 * Arrays.stream(own).map(Math::abs).sum() ? 0 : sum;
    }

    private static Ranking slice(Ranking both, int from, List<String> names) {
        int to = from + names.size();
        Ranking slice = Ranking.sampled(
                names,
                IntStream.range(from, to).mapToDouble(both::score).toArray(),
                IntStream.range(from, to).mapToDouble(both::standardError).toArray());
        return both.samples().isPresent() ? slice.withSamples(both.samples().getAsLong()) : slice;
    }

    /** The same scores, with rank 1 for the lowest. */
    public OwenValue lowestFirst() {
        return new OwenValue(teams, nodes.lowestFirst(), totals.lowestFirst());
    }
}
