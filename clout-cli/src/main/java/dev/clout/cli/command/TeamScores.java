package dev.clout.cli.command;

import dev.clout.cli.flag.TeamFlags;
import dev.clout.cli.invocation.Invocation;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.table.Table;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The teams of a run, and their totals as a table or a note. */
final class TeamScores {
    private static final int TEAMS_IN_A_NOTE = 5;

    private TeamScores() {}

    /** The teams that --teams names, with a note on what was found. */
    static Teams read(Invocation call, Graph graph) {
        String attribute = call.arguments().text(TeamFlags.TEAMS);
        Teams teams = Teams.byAttribute(graph, attribute);
        int alone = teams.unlabelled();
        if (alone == graph.nodeCount() && alone > 0) {
            throw new InputException(Report.fault(
                    "no node has a team under " + Spelling.quote(attribute) + ". Fill that attribute in, or give ",
                    TeamFlags.TEAMS,
                    " another."));
        }
        call.notes()
                .info(
                        Note.Kind.INPUT,
                        "Found " + Wording.count(teams.count() - alone, "team") + " under " + Spelling.quote(attribute)
                                + (alone == 0
                                        ? "."
                                        : ", and " + Wording.count(alone, "node") + " with none, each a team of one."));
        if (teams.count() == 1 || teams.count() == graph.nodeCount()) {
            call.notes()
                    .warn(
                            Note.Kind.INPUT,
                            (teams.count() == 1 ? "all the nodes are in one team" : "no two nodes share a team")
                                    + ", so the Owen value is the Shapley value.");
        }
        return teams;
    }

    /** The best teams as {@code rank,team,score}, then {@code stderr} if they are sampled, then {@code members}. */
    static Table table(OwenValue value, int top) {
        Ranking totals = value.totals();
        Table scores = Table.of(totals, top);
        List<String> columns = new ArrayList<>(scores.columns());
        columns.set(columns.indexOf("node"), "team");
        columns.add("members");
        return Table.of(
                columns,
                scores.rows(),
                (row, column) -> column < scores.columns().size()
                        ? scores.at(row, column)
                        : Integer.valueOf(value.teams().size(totals.nodeAt(row + 1))));
    }

    /** The leading totals in a sentence. */
    static String summary(Ranking totals) {
        int more = totals.size() - TEAMS_IN_A_NOTE;
        return totals.top(TEAMS_IN_A_NOTE).stream()
                .map(team -> Spelling.quote(team.name()) + " " + Wording.number(team.score())
                        + (totals.isExact() ? "" : " (standard error " + Wording.number(team.standardError()) + ")"))
                .collect(Collectors.joining(", ", "Team totals: ", more > 0 ? ", and " + more + " more." : "."));
    }
}
