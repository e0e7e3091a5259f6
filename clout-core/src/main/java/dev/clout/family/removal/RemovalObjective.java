package dev.clout.family.removal;

import dev.clout.game.Estimate;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.search.Workers;
import dev.clout.search.critical.CriticalNodes;
import dev.clout.search.critical.Network;
import dev.clout.structure.CompressedRows;
import dev.clout.text.Wording;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * A removal game for the search. Disruption is the critical node problem. An outbreak is judged on stored live graphs,
 * as many as let the greedy choice end in some seconds, and reported from fresh ones.
 */
final class RemovalObjective implements Searchable {
    private static final double GREEDY_STEPS = 1e9;
    private static final double MOST_STORED = 2e7;
    private static final int FEWEST_GRAPHS = 32;
    private static final int MOST_GRAPHS = 4000;
    private static final int MOST_BLOCKS = 16;
    private static final double LEAST_BLOCK_STEPS = 1 << 16;

    /** An outbreak starts from the critical nodes too, which are found with this share of the usual effort. */
    private static final double CRITICAL_SHARE = 0.05;

    private final Percolation model;
    private final LiveGraphs worlds;
    private final double passSteps;
    private final int blocks;
    private final ConcurrentLinkedQueue<PairCounter> idle = new ConcurrentLinkedQueue<>();

    RemovalObjective(Percolation model, Options options) {
        this.model = model;
        double affordable = options.effort()
                * Math.min(MOST_GRAPHS, Math.min(MOST_STORED, GREEDY_STEPS / options.top()) / model.steps());
        int count =
                (int) Math.min(Integer.MAX_VALUE, options.samples().orElse((long) Math.max(FEWEST_GRAPHS, affordable)));
        boolean isListed = LiveGraphs.areFew(model)
                && (model.uncertainEdges() == 0 || options.samples().isEmpty());
        worlds = isListed ? LiveGraphs.all(model) : LiveGraphs.sample(model, count, options);
        passSteps = worlds.count() * model.steps();
        blocks = (int) Math.max(1, Math.min(Math.min(MOST_BLOCKS, worlds.count()), passSteps / LEAST_BLOCK_STEPS));
    }

    private int first(int block) {
        return (int) ((long) worlds.count() * block / blocks);
    }

    private void forEachBlock(Options options, ObjIntConsumer<PairCounter> body) {
        new Workers<>(() -> new PairCounter(model), idle, options).forEach(blocks, body);
    }

    @Override
    public double worth(BitSet group, Options options) {
        double[] sums = new double[blocks];
        forEachBlock(
                options, (counter, block) -> sums[block] = worlds.loss(counter, group, first(block), first(block + 1)));
        return Arrays.stream(sums).sum();
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        double[][] losses = new double[blocks][model.players];
        forEachBlock(options, (counter, block) -> {
            for (int world = first(block); world < first(block + 1); world++) {
                counter.addLosses(worlds.graph(world), group, worlds.factor(world), losses[block]);
            }
        });
        double[] gains = new double[outsiders.length];
        for (double[] part : losses) {
            for (int i = 0; i < gains.length; i++) {
                gains[i] += part[outsiders[i]];
            }
        }
        return gains;
    }

    @Override
    public double steps(int outsiders) {
        return 500 + (outsiders == 0 ? 1.5 : 2.5) * passSteps;
    }

    @Override
    public boolean isExact() {
        return worlds.isExact;
    }

    /** No bound is known but the loss of everything, which says nothing of what must be left unless a group reaches it. */
    @Override
    public Solution search(Problem problem, Options options) {
        BitSet everyone = new BitSet();
        everyone.set(0, model.players);
        double all = worth(everyone, options);
        int[] members = model.isOutbreak
                ? new SwapSearch(this, problem, all, options)
                        .fromGreedy(critical(problem, options.withEffort(CRITICAL_SHARE * options.effort())))
                : critical(problem, options);
        boolean takesAll = worlds.isExact && !Solution.beats(all, worth(problem.with(members), options));
        return new Solution(members, takesAll ? all : Double.POSITIVE_INFINITY, 1);
    }

    /** The critical nodes of the graph in which every possible edge is live, and the given players have none. */
    private int[] critical(Problem problem, Options options) {
        IntPredicate isGiven =
                site -> site >= model.firstPlayer && problem.given().get(site - model.firstPlayer);
        CompressedRows rows = model.new Builder().keep(edge -> model.chance(edge) > 0 && !model.touches(edge, isGiven));
        double mean =
                Arrays.stream(model.b).filter(weight -> weight > 0).average().orElse(1);
        int[] removable = Arrays.stream(problem.candidates())
                .map(player -> model.firstPlayer + player)
                .toArray();
        Network network = new Network(
                rows, Arrays.stream(model.b).map(weight -> weight / mean).toArray(), removable);
        return Arrays.stream(CriticalNodes.choose(network, problem.count(), options))
                .map(site -> site - model.firstPlayer)
                .toArray();
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        Losses losses = Losses.of(
                model,
                problem.given(),
                order,
                worlds.isExact || LiveGraphs.areFew(model) ? options : options.withoutSamples());
        String note = model.isOutbreak
                ? "Expected cases: " + text(losses.whole()) + " with nothing done, and " + text(losses.left())
                        + " with this group."
                        + (worlds.isExact
                                ? ""
                                : " It was chosen on " + worlds.count()
                                        + " simulated outbreaks, and these figures come from fresh ones.")
                : "Connected pairs: " + text(losses.whole()) + " with nothing removed, and " + text(losses.left())
                        + " without this group.";
        return new Account(losses.byPrefix().subList(1, order.length + 1), List.of(note));
    }

    private static String text(Estimate estimate) {
        return estimate.isExact()
                ? Wording.rounded(estimate.value(), RoundingMode.HALF_EVEN)
                : Wording.number(estimate.value()) + " (standard error " + Wording.number(estimate.standardError())
                        + ")";
    }
}
