package dev.clout.family.context;

import dev.clout.family.marginal.Members;
import dev.clout.game.Coalition;
import dev.clout.game.Ranking;
import dev.clout.game.Worth;
import dev.clout.note.Note;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes that are not given, numbered from 0 in their order, for the methods that take a plain list of players. */
public final class Players {
    private final List<String> allNames;
    private final BitSet given;
    private final int[] nodes;

    public Players(List<String> allNames, BitSet given) {
        this.allNames = allNames;
        this.given = given;
        nodes = IntStream.range(0, allNames.size())
                .filter(node -> !given.get(node))
                .toArray();
    }

    /** Each player's node. Not a copy. */
    public int[] nodes() {
        return nodes;
    }

    public List<String> names() {
        return isEveryone()
                ? allNames
                : Arrays.stream(nodes).mapToObj(allNames::get).toList();
    }

    /** What a coalition of the players adds to the given nodes, in a game on all the nodes. */
    public Worth added(Worth worth) {
        return isEveryone()
                ? worth
                : new Added(worth, given, nodes, Members.of(given).worth(worth));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Added(Worth worth, BitSet given, int[] nodes, double ofGiven) implements Worth {
        @Override
        public double of(Coalition coalition) {
            BitSet both = (BitSet) given.clone();
            BitSet players = coalition.toBitSet();
            for (int player = players.nextSetBit(0); player >= 0; player = players.nextSetBit(player + 1)) {
                both.set(nodes[player]);
            }
            return Members.of(both).worth(worth) - ofGiven;
        }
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
        for (Note note : ranking.typedNotes()) {
            all = all.withTypedNote(note);
        }
        return ranking.samples().isPresent() ? all.withSamples(ranking.samples().getAsLong()) : all;
    }
}
