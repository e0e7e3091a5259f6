package dev.clout.family.removal;

import dev.clout.game.Estimate;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Allowance;
import dev.clout.search.Greedy;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import dev.clout.search.critical.Network;
import dev.clout.structure.CompressedRows;
import dev.clout.text.Wording;
import dev.clout.work.WorkLimit;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A removal game for the search, whose worth here is minus what is left of its stored live graphs. */
abstract class RemovalObjective implements Searchable {
    /** An outbreak stores as many live graphs as let the greedy choice end within this, at an effort of 1. */
    static final WorkLimit GREEDY_CHOICE = WorkLimit.ofSteps(1e9);

    /** Less work than this is not worth a block of its own. */
    private static final WorkLimit LEAST_BLOCK = WorkLimit.ofSteps(1 << 16);

    /** The most sites and arcs in all the stored graphs together. */
    private static final double MOST_STORED = 2e7;

    private static final int FEWEST_GRAPHS = 32;
    private static final int MOST_GRAPHS = 4000;
    private static final int MOST_BLOCKS = 16;

    final Percolation model;
    final LiveGraphs worlds;
    private final double passSteps;
    private final int blocks;
    private final double whole;
    private final ConcurrentLinkedQueue<Counter> idle = new ConcurrentLinkedQueue<>();

    RemovalObjective(Percolation model, Problem problem, Options options) {
        this.model = model;
        double affordable = options.effort()
                * Math.min(
                        MOST_GRAPHS,
                        Math.min(MOST_STORED, options.steps(GREEDY_CHOICE) / problem.plannedSize()) / model.steps());
        int count =
                (int) Math.min(Integer.MAX_VALUE, options.samples().orElse((long) Math.max(FEWEST_GRAPHS, affordable)));
        boolean isListed = LiveGraphs.areFew(model)
                && (model.uncertainEdges() == 0 || options.samples().isEmpty());
        worlds = isListed ? LiveGraphs.all(model) : LiveGraphs.sample(model, count, options);
        passSteps = worlds.count() * model.steps();
        blocks = (int)
                Math.max(1, Math.min(Math.min(MOST_BLOCKS, worlds.count()), passSteps / LEAST_BLOCK.usualSteps()));
        whole = -worth(new BitSet(), options);
    }

    static Searchable of(Percolation model, Problem problem, Options options) {
        return switch (model.game) {
            case DISRUPTION -> new DisruptionObjective(model, problem, options);
            case DISMANTLING -> new DismantlingObjective(model, problem, options);
            case OUTBREAK -> new OutbreakObjective(model, problem, options);
        };
    }

    private int first(int block) {
        return (int) ((long) worlds.count() * block / blocks);
    }

    private void forEachBlock(Options options, ObjIntConsumer<Counter> body) {
        new Workers<>(model::newCounter, idle, options).forEach(blocks, body);
    }

    @Override
    public final double worth(BitSet group, Options options) {
        double[] sums = new double[blocks];
        forEachBlock(
                options, (counter, block) -> sums[block] = worlds.left(counter, group, first(block), first(block + 1)));
        return 0 - Arrays.stream(sums).sum();
    }

    @Override
    public double offset() {
        return whole;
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

    /** The only proof known is that a group leaves no more than all the players together would. */
    @Override
    public Solution search(Problem problem, Options options) {
        BitSet everyone = new BitSet();
        everyone.set(0, model.players);
        double all = worth(everyone, options);
        int[] members = choose(problem, all, options);
        boolean takesAll = worlds.isExact && !Solution.beats(all, worth(problem.with(members), options));
        return takesAll ? Solution.best(members) : Solution.of(members);
    }

    /** A good group within the limits. No group is worth more than {@code most}. */
    abstract int[] choose(Problem problem, double most, Options options);

    /** What a group does to the network, in a sentence. */
    abstract String summary(Losses losses);

    /** The network with these edges for the critical node problem, whose weights are scaled to 1 on average. */
    Network scaledNetwork(Problem problem, Allowance allowance, IntPredicate isLive) {
        double mean =
                Arrays.stream(model.b).filter(weight -> weight > 0).average().orElse(1);
        return network(
                problem, Arrays.stream(model.b).map(weight -> weight / mean).toArray(), allowance, isLive);
    }

    Network network(Problem problem, Allowance allowance) {
        return network(problem, model.a, allowance, edge -> true);
    }

    /** The graph of sites with these edges, in which the given players have no edges and no weight. */
    private Network network(Problem problem, double[] weights, Allowance allowance, IntPredicate isLive) {
        IntPredicate isGiven =
                site -> site >= model.firstPlayer && problem.given().get(site - model.firstPlayer);
        CompressedRows rows = model.new Builder().keep(edge -> isLive.test(edge) && !model.touches(edge, isGiven));
        int[] removable = sites(problem.candidates());
        double[] costs = new double[model.sites];
        for (int site : removable) {
            costs[site] = allowance.cost(site - model.firstPlayer);
        }
        boolean isAmountAll = problem.isPlainCount()
                || (!problem.limits().hasTeams() && problem.limits().most() >= removable.length);
        return new Network(
                rows,
                IntStream.range(0, model.sites)
                        .mapToDouble(site -> isGiven.test(site) ? 0 : weights[site])
                        .toArray(),
                removable,
                costs,
                model.firstPlayer,
                (some, more) -> isAmountAll || allows(problem, some, more));
    }

    private boolean allows(Problem problem, int[] some, int[] more) {
        int[] all = players(IntStream.concat(Arrays.stream(some), Arrays.stream(more))
                .distinct()
                .toArray());
        return Roster.of(problem, all).size() == all.length;
    }

    int[] players(int[] sites) {
        return Arrays.stream(sites).map(site -> site - model.firstPlayer).toArray();
    }

    int[] sites(int[] players) {
        return Arrays.stream(players).map(player -> model.firstPlayer + player).toArray();
    }

    /** The searches on a network know only of one {@link Allowance}. This cuts their sites down, or fills them up, to suit all the limits. */
    int[] fitted(Problem problem, int[] sites, Options options) {
        int[] found = players(sites);
        if (problem.isPlainCount() && !(worth(problem.with(found), options) < 0)) {
            // Fewer are enough to leave nothing.
            return Roster.of(
                            problem,
                            IntStream.concat(Arrays.stream(found), Arrays.stream(problem.candidates()))
                                    .toArray())
                    .members();
        }
        boolean fits = Roster.of(problem, found).size() == found.length;
        return Greedy.choose(
                this, problem.withStart(fits ? found : order(problem, found, options)), "Building a group", options);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        Losses losses = Losses.of(
                model,
                problem.given(),
                order,
                worlds.isExact || LiveGraphs.areFew(model) ? options : options.withoutSamples());
        return new Account(losses.byPrefix(), List.of(Note.info(Note.Kind.RESULT, summary(losses))));
    }

    static String change(Losses losses) {
        return text(losses.whole()) + " with nothing removed, and " + text(losses.left()) + " without this group.";
    }

    static String text(Estimate estimate) {
        return estimate.isExact()
                ? Wording.rounded(estimate.value(), RoundingMode.HALF_EVEN)
                : Wording.number(estimate.value()) + " (standard error " + Wording.number(estimate.standardError())
                        + ")";
    }
}
