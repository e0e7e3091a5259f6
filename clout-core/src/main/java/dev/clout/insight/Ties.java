package dev.clout.insight;

import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;

/**
 * Warns when the best scores tie only because a double cannot show their differences, as with the Banzhaf value on a
 * dense graph.
 */
public final class Ties {
    private static final int TOP = 10;

    private Ties() {}

    /** The ranking, with a warning if its whole top is tied although the Shapley value tells those players apart. */
    public static Ranking checked(Ranking ranking, Graph graph, Game game, Semivalue value, Options options) {
        int top = Math.min(ranking.size(), Math.min(TOP, options.top()) + 1);
        if (top < 2
                || !ranking.isExact()
                || !isTied(ranking, ranking, top)
                || value.isShapley(ranking.size())
                || value.isSolo(ranking.size())) {
            return ranking;
        }
        int tied = (int)
                Arrays.stream(ranking.sharedRanks()).filter(rank -> rank == 1).count();
        Ranking shapley =
                game.rank(graph, List.of(Semivalue.shapley()), options).get(0);
        return !shapley.isExact() || isTied(ranking, shapley, tied)
                ? ranking
                : ranking.withTypedNote(Note.warning(
                                Note.Kind.RESULT,
                                "under " + value + " the first " + tied
                                        + " tie in all the digits that can be computed, so their order is only that of the file.")
                        .advising(Setting.VALUE.is("shapley"), " tells them apart."));
    }

    /** Whether the first of one ranking all have the same score in another. */
    private static boolean isTied(Ranking order, Ranking scores, int count) {
        int rank = 2;
        while (rank <= count && scores.score(order.nodeAt(rank)) == scores.score(order.nodeAt(1))) {
            rank++;
        }
        return rank > count;
    }
}
