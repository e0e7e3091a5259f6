package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.TeamFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.invocation.ScoredGraphs;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.stream.Stream;

/** {@code clout rank}. */
final class RankCommand implements Command {
    @Override
    public String name() {
        return "rank";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Score every node by what it adds to groups: who matters.",
                "A score is the node's average contribution to a group that it joins. It is negative where joining tends to"
                        + " cost the group: in the degree and betweenness games a member stops counting as a neighbour or as an"
                        + " end point, so their Shapley scores sum to 0. In the farness games lower is more central."
                        + " To choose several nodes, use 'clout pick': the top of a ranking is a poor group.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout rank karate.gml --game betweenness --top 5",
                "clout rank roads.csv --game closeness --weights length -o scores.xlsx",
                "clout rank votes.txt.gz --game threshold --k 2 --value banzhaf",
                "clout rank roads.csv --game disruption --players edges --top 10",
                "clout rank staff.graphml --value owen --teams department",
                "clout rank lesmis.csv --game influence -o scored.gexf");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                GameFlags.allWithGiven(),
                List.of(
                        Values.VALUE,
                        TeamFlags.TEAMS,
                        TeamFlags.BY_TEAM,
                        RunFlags.TOP,
                        RunFlags.APPROXIMATE,
                        RunFlags.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                RunFlags.FLAGS);
    }

    @Override
    public List<String> fileEndings() {
        return Stream.concat(Pages.ENDINGS.stream(), ScoredGraphs.ENDINGS.stream())
                .toList();
    }

    @Override
    public void run(Invocation call) {
        boolean isOwen = Values.isOwen(call.arguments().text(Values.VALUE, ""));
        TeamFlags.check(call.arguments(), isOwen);
        if (call.arguments().has(TeamFlags.BY_TEAM) && (ScoredGraphs.isWanted(call) || Pages.isWanted(call))) {
            throw UsageException.of(
                    TeamFlags.BY_TEAM, " gives a table, not a graph. Drop it, or end the name in .csv, .tsv or .json.");
        }
        if (Pages.isWanted(call)) {
            report(call);
            return;
        }
        if (isOwen) {
            rankInTeams(call);
            return;
        }
        Semivalue value = Values.of(call.arguments());
        Setup setup = Setup.of(call);
        Ranking ranking = Clout.rank(setup.graph(), setup.afterGiven(0), value, call.options());
        note(call, ranking);
        write(call, setup, ranking);
    }

    /** Writes the page of {@code clout report}. Its first measure is the one that was asked for. */
    private static void report(Invocation call) {
        Measures wanted = new Measures(call.arguments(), true);
        Setup setup = Setup.of(call);
        List<Measure> measures = wanted.rank(setup, call);
        ReportCommand.writePage(call, setup, measures);
        Ranking ranking = measures.get(0).ranking();
        if (call.top() < ranking.size()) {
            call.notes().info(Note.Kind.RESULT, "A page's table is not cut short by ", RunFlags.TOP, ".");
        }
        write(call, setup, ranking);
    }

    private static void rankInTeams(Invocation call) {
        boolean byTeam = call.arguments().has(TeamFlags.BY_TEAM);
        Setup setup = Setup.of(call);
        Teams teams = TeamScores.read(call, setup.graph());
        OwenValue value = Clout.owen(setup.graph(), setup.afterGiven(0), teams, call.options());
        note(call, value.nodes());
        if (byTeam) {
            call.results().write(TeamScores.table(value, call.top()));
        } else {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            TeamScores.summary(value.totals()) + " ",
                            TeamFlags.BY_TEAM,
                            " gives them as a table.");
            write(call, setup, value.nodes());
        }
    }

    private static void note(Invocation call, Ranking ranking) {
        call.notes().addAll(ranking.typedNotes());
        for (Flag sampling : List.of(RunFlags.SAMPLES, RunFlags.APPROXIMATE)) {
            if (ranking.isExact() && call.arguments().has(sampling)) {
                call.notes()
                        .info(
                                Note.Kind.SAMPLING,
                                "The scores are exact: that costs no more here than ",
                                sampling,
                                " would.");
            }
        }
    }

    private static void write(Invocation call, Setup setup, Ranking ranking) {
        if (ScoredGraphs.isWanted(call)) {
            ScoredGraphs.write(call, setup.graph(), setup.game().players(), ranking);
        }
        call.results().write(setup.columns().expand(Table.of(ranking, call.top()), row -> ranking.nodeAt(row + 1)));
    }
}
