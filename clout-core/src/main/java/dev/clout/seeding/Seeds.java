package dev.clout.seeding;

import dev.clout.game.Estimate;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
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
        Seeding seeding = Seeding.of(graph, influence, method, count, options);
        List<Seed> seeds = seeding.pick().members().stream()
                .map(member -> new Seed(member.node(), member.name(), member.worth()))
                .toList();
        return new Seeds(seeds, seeding.pick().notes(), seeding.provedRatio());
    }
}
