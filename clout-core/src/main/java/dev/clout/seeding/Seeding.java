package dev.clout.seeding;

import dev.clout.family.neighbourhood.CoverGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/** The seeds of one method, whose worths are spreads from fresh simulations, and the ratio that the method proves. */
record Seeding(Pick pick, OptionalDouble provedRatio) {
    static Seeding of(Graph graph, Influence influence, SeedMethod method, int count, Options options) {
        if (count < 1 || count > graph.nodeCount()) {
            throw new InputException(Note.error(
                            Note.Kind.INPUT, "cannot choose " + count + " seeds among " + graph.nodeCount() + " nodes.")
                    .advising("Change ", Setting.COUNT, "."));
        }
        List<Note> notes = new ArrayList<>();
        List<Integer> nodes;
        OptionalDouble provedRatio = OptionalDouble.empty();
        if (method == SeedMethod.IMM) {
            Influence.Choice choice = influence.maximize(graph, count, options);
            nodes = choice.nodes();
            provedRatio = choice.provedRatio();
            notes.add(Note.info(Note.Kind.PROOF, choice.note()));
        } else {
            Game game = method == SeedMethod.FRINGE || method == SeedMethod.DEGREE ? fringe(influence) : influence;
            Semivalue value =
                    method == SeedMethod.SNI || method == SeedMethod.DEGREE ? Semivalue.solo() : Semivalue.shapley();
            Ranking ranking =
                    game.rank(graph, List.of(value), options.withTop(count)).get(0);
            nodes = method == SeedMethod.SPIN
                    ? spreadOut(graph, ranking, count)
                    : ranking.top(count).stream().map(Ranking.Entry::node).toList();
            notes.addAll(ranking.typedNotes());
        }
        List<Estimate> spreads = new ArrayList<>(List.of(Estimate.exact(0)));
        spreads.addAll(influence.spreads(graph, nodes, options.withoutSamples()));
        notes.add(Note.info(
                Note.Kind.SAMPLING,
                "The spreads shown come from fresh simulations; the last has a standard error of "
                        + Wording.number(spreads.get(count).standardError()) + "."));
        int[] order = nodes.stream().mapToInt(node -> node).toArray();
        return new Seeding(Pick.of(graph.names(), order, new Account(spreads, notes)), provedRatio);
    }

    private static Game fringe(Influence influence) {
        Game fringe = new CoverGame(true);
        return influence.nodeWeights().map(fringe::withNodeWeights).orElse(fringe);
    }

    private static List<Integer> spreadOut(Graph graph, Ranking ranking, int count) {
        List<Integer> chosen = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        BitSet neighbours = new BitSet();
        for (int rank = 1; rank <= ranking.size() && chosen.size() < count; rank++) {
            int node = ranking.nodeAt(rank);
            if (neighbours.get(node)) {
                skipped.add(node);
                continue;
            }
            chosen.add(node);
            for (Adjacency rows : List.of(graph.out(), graph.in())) {
                for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                    neighbours.set(rows.neighbour(arc));
                }
            }
        }
        chosen.addAll(skipped.subList(0, count - chosen.size()));
        return chosen;
    }
}
