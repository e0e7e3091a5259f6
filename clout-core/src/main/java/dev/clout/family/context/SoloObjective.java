package dev.clout.family.context;

import dev.clout.game.ConditionalGame;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Searchable;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Searches a game through its own scores: what a node adds to a group is its solo score when that group is given. */
public record SoloObjective(ConditionalGame game, Graph graph, double traversalSteps) implements Searchable {
    /** What a ranking costs on the smallest graph. */
    private static final WorkLimit SETUP = WorkLimit.ofSteps(20_000);

    @Override
    public double worth(BitSet group, Options options) {
        return game.worth(graph, group, options).value();
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        Ranking solo = game.rank(graph, group, List.of(Semivalue.solo()), options.withoutSamples())
                .get(0);
        return Arrays.stream(outsiders).mapToDouble(solo::score).toArray();
    }

    @Override
    public double steps(int outsiders) {
        return SETUP.usualSteps() + traversalSteps;
    }
}
