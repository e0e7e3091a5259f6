package dev.clout.seeding;

import dev.clout.family.neighbourhood.CoverGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Nodes from which to start a spread, and how far the first one, the first two, … of them reach.
 *
 * @param seeds in the order chosen
 * @param notes how they were chosen, and what is guaranteed
 * @param provedRatio their spread is at least this share of the best possible, with probability 1 − 1/n^ℓ; empty if
 *     the method proves nothing
 */
public record Seeds(List<Seed> seeds, List<String> notes, OptionalDouble provedRatio) {
    /**
     * One seed.
     *
     * @param node its number in the graph
     * @param name its name
     * @param spread the expected spread of this seed and those before it, from samples that did not choose them
     */
    public record Seed(int node, String name, Estimate spread) {}

    public Seeds {
        seeds = List.copyOf(seeds);
        notes = List.copyOf(notes);
    }

    /** Seeds of which nothing is proved. */
    public Seeds(List<Seed> seeds, List<String> notes) {
        this(seeds, notes, OptionalDouble.empty());
    }

    /**
     * Chooses {@code count} seeds.
     *
     * @throws InputException if the graph has fewer nodes
     */
    public static Seeds choose(Graph graph, Influence influence, SeedMethod method, int count, Options options) {
        if (count < 1 || count > graph.nodeCount()) {
            throw new InputException(
                    "cannot choose " + count + " seeds among " + graph.nodeCount() + " nodes. Change --count.");
        }
        List<String> notes = new ArrayList<>();
        List<Integer> nodes;
        OptionalDouble provedRatio = OptionalDouble.empty();
        if (method == SeedMethod.IMM) {
            Influence.Choice choice = influence.maximize(graph, count, options);
            nodes = choice.nodes();
            provedRatio = choice.provedRatio();
            notes.add(choice.note());
        } else {
            Game game = method == SeedMethod.FRINGE || method == SeedMethod.DEGREE ? fringe(influence) : influence;
            Semivalue value =
                    method == SeedMethod.SNI || method == SeedMethod.DEGREE ? Semivalue.solo() : Semivalue.shapley();
            Ranking ranking =
                    game.rank(graph, List.of(value), options.withTop(count)).get(0);
            nodes = method == SeedMethod.SPIN
                    ? spreadOut(graph, ranking, count)
                    : ranking.top(count).stream().map(Ranking.Entry::node).toList();
            notes.addAll(ranking.notes());
        }
        List<Estimate> spreads = influence.spreads(graph, nodes, options.withoutSamples());
        notes.add("The spreads shown come from fresh simulations; the last has a standard error of "
                + Wording.number(spreads.get(count - 1).standardError()) + ".");
        List<Seed> seeds = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            seeds.add(new Seed(nodes.get(i), graph.name(nodes.get(i)), spreads.get(i)));
        }
        return new Seeds(seeds, notes, provedRatio);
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
