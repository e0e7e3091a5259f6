package dev.clout.cli.command;

import dev.clout.Clout;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.ScoredGraphs;
import dev.clout.game.Ranking;
import dev.clout.io.table.Table;
import dev.clout.value.Semivalue;
import java.util.List;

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
                "clout rank roads.csv --game closeness --weights length -o scores.csv",
                "clout rank votes.txt.gz --game threshold --k 2 --value banzhaf",
                "clout rank roads.csv --game disruption --players edges --top 10",
                "clout rank lesmis.csv --game influence -o scored.gexf");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                GameFlags.allWithGiven(),
                List.of(Values.VALUE, Invocation.TOP, Invocation.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                Invocation.FLAGS);
    }

    @Override
    public List<String> fileEndings() {
        return ScoredGraphs.ENDINGS;
    }

    @Override
    public void run(Invocation call) {
        Semivalue value = Values.of(call.arguments());
        Setup setup = Setup.of(call);
        Ranking ranking = Clout.rank(setup.graph(), setup.afterGiven(0), value, call.options());
        call.notes(ranking.notes());
        if (ranking.isExact() && call.arguments().has(Invocation.SAMPLES)) {
            call.note("The scores are exact: that costs no more here than " + Invocation.SAMPLES + " would.");
        }
        if (ScoredGraphs.isWanted(call)) {
            ScoredGraphs.write(call, setup.graph(), setup.game().players(), ranking);
        }
        call.write(setup.columns().expand(Table.of(ranking, call.top()), row -> ranking.nodeAt(row + 1)));
    }
}
