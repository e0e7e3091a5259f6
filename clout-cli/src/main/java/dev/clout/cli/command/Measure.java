package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Values;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.value.Semivalue;

/**
 * One game under one value, with its result.
 *
 * @param name short, and distinct among the measures of a run
 */
record Measure(String name, Catalogue game, Semivalue value, Ranking ranking, PlayerKind players) {
    /** A few plain sentences on what the scores mean. */
    String account() {
        return "A group is worth " + game.worth(players) + ". " + Values.account(value, ranking.size(), players)
                + (ranking.isLowestFirst() ? " Rank 1 is the lowest score." : "")
                + (!ranking.isLowestFirst() && ranking.size() > 0 && ranking.score(ranking.nodeAt(ranking.size())) < 0
                        ? " A negative score means that groups tend to lose more than they gain when the node joins."
                        : "");
    }
}
