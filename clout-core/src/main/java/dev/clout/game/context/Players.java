package dev.clout.game.context;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.List;
import dev.clout.game.Ranking;

/** The nodes that are not given, numbered from 0 in their order, for the methods that take a plain list of players. */
public final class Players {
    private final List<String> allNames;
    private final int[] nodes;

    public Players(List<String> allNames, BitSet given) {
        this.allNames = allNames;
        nodes = IntStream.range(0, allNames.size()).filter(node -> !given.get(node)).toArray();
    }

    /** Each player's node. Not a copy. */
    public int[] nodes() {
        return nodes;
    }

    public List<String> names() {
        return isEveryone() ? allNames : Arrays.stream(nodes).mapToObj(allNames::get).toList();
    }

    /** Rankings of the players as rankings of all the nodes, in which the given ones score 0. */
    public List<Ranking> toNodes(List<Ranking> rankings) {
        return isEveryone() ? rankings : rankings.stream().map(this::toNodes).toList();
    }

    private boolean isEveryone() {
        return nodes.length == allNames.size();
    }

    private Ranking toNodes(Ranking ranking) {
        double[] scores = new double[allNames.size()];
        double[] errors = new double[allNames.size()];
        for (int player = 0; player < nodes.length; player++) {
            scores[nodes[player]] = ranking.score(player);
            errors[nodes[player]] = ranking.standardError(player);
        }
        Ranking all = ranking.isExact() ? Ranking.exact(allNames, scores) : Ranking.sampled(allNames, scores, errors);
        for (String note : ranking.notes()) {
            all = all.withNote(note);
        }
        return ranking.samples().isPresent() ? all.withSamples(ranking.samples().getAsLong()) : all;
    }
}
