package dev.clout.search.critical;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Largest;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Looks for a removal that is made of minimum cuts. The members of a cut are worth nothing one by one, so a search that
 * moves single sites seldom finds it. This is a large neighbourhood search: a few chains each {@linkplain Recutter recut}
 * a removal again and again, and between rounds they pool the cuts that they found.
 */
public final class WallSearch {
    /** At an effort of 1, a chain's round takes this much for each node and arc. */
    static final WorkLimit EACH_ARC = WorkLimit.ofSteps(300);

    /** No round begins after this much work in all. */
    static final WorkLimit LONGEST_SEARCH = WorkLimit.ofSteps(2e9);

    /** A graph so large that this is only a few flows still gets this much for each node and arc. */
    static final WorkLimit LEAST_FOR_EACH_ARC = WorkLimit.ofSteps(2e3);

    private static final int CHAINS = 4;

    /** The search ends once half its rounds, and at least this many, have gained less than {@link #NOTABLE}. */
    private static final int PATIENCE = 8;

    private static final double NOTABLE = 1e-3;

    /** A chain takes a worse removal if it loses less than about this share. */
    private static final double TEMPERATURE = 0.006;

    /** A move that has begun may take so many rounds' work. */
    private static final int LONGEST_MOVE = 4;

    private static final int MOST_POOLED = 2000;

    private final Remains remains;
    private final Options options;
    private final Workers<Recutter> workers;
    private final double enough;
    private final double steps;
    private final double roundSteps;
    private final long seed;
    private final Outcome[] chains = new Outcome[CHAINS];
    private List<Cut> pool = new ArrayList<>();
    private double amount;
    private Outcome best;

    @SuppressWarnings("ArrayRecordComponent")
    private record Outcome(int[] sites, double cost, double remaining, double guide) {}

    private WallSearch(Network network, Remains remains, int[] start, double amount, double enough, Options options) {
        this.remains = remains;
        this.amount = amount;
        this.enough = enough;
        this.options = options;
        FlowNetwork pipes = new FlowNetwork(network);
        workers = new Workers<>(() -> new Recutter(network, pipes, remains), options);
        steps = options.effort()
                * Math.max(options.steps(LONGEST_SEARCH), options.steps(LEAST_FOR_EACH_ARC) * network.size());
        roundSteps = Math.min(steps / CHAINS / LONGEST_MOVE, options.steps(EACH_ARC) * network.size());
        seed = Streams.derive(options.seed(), "walls");
        Fragments left = new Fragments(network);
        left.reset(new int[0]);
        Arrays.fill(chains, outcome(left));
        left.reset(start);
        best = outcome(left);
        Arrays.fill(chains, 0, CHAINS / 2, best);
        poolSingles(network, start);
    }

    /** Sites that cost this amount at most, and leave no more than those of {@code start}, which must too. */
    public static int[] within(Network network, Remains remains, int[] start, double amount, Options options) {
        return new WallSearch(network, remains, start, amount, 0, options).run();
    }

    /** Cheap sites that leave no more than {@code enough}; or else the nearest miss. They are no worse than {@code start}. */
    public static int[] cheapest(Network network, Remains remains, int[] start, double enough, Options options) {
        return new WallSearch(network, remains, start, Double.MAX_VALUE, enough * (1 + Solution.TIE), options).run();
    }

    /** A node may be worth removing for its own weight, and then no flow finds it. */
    private void poolSingles(Network network, int[] start) {
        double[] promises = new double[network.nodeCount()];
        for (int site : network.removable()) {
            promises[site] = network.weight()[site] * (1 + 1e-6 * network.rows().degree(site)) / network.cost()[site];
        }
        int count = (int) Math.min(MOST_POOLED / 10.0, 2 * amount + start.length);
        for (int site : Largest.among(network.removable(), promises, Math.max(1, count))) {
            if (promises[site] > 0) {
                pool.add(new Cut(new int[] {site}, new BitSet(), 0));
            }
        }
    }

    private int[] run() {
        Budget budget = new Budget("Looking for cuts", steps, options);
        Outcome noted = best;
        for (int round = 0, lastGain = 0;
                round == 0 || (round - lastGain < Math.max(lastGain, PATIENCE * options.effort()) && budget.left() > 0);
                round++) {
            if (best.remaining <= enough) {
                if (enough == 0 || best.sites.length == 0) {
                    break;
                }
                amount = best.cost * (1 - 1e-9);
            }
            runRound(round, budget);
            if (isBetter(best, noted)
                    && (best.remaining <= enough || best.remaining < (1 - NOTABLE) * noted.remaining)) {
                noted = best;
                lastGain = round + 1;
            }
        }
        budget.finish();
        return best.sites;
    }

    private void runRound(int round, Budget budget) {
        Outcome[] bests = new Outcome[CHAINS];
        List<List<Cut>> found = new ArrayList<>(Collections.nCopies(CHAINS, List.of()));
        workers.forEach(CHAINS, (recutter, chain) -> {
            bests[chain] = walk(recutter, round, chain, budget);
            found.set(chain, recutter.found);
        });
        Set<Cut> distinct = new LinkedHashSet<>(pool);
        for (int chain = 0; chain < CHAINS; chain++) {
            best = isBetter(bests[chain], best) ? bests[chain] : best;
            distinct.addAll(found.get(chain));
        }
        pool = distinct.stream()
                .sorted(Comparator.comparingInt(cut -> -cut.lastUseful))
                .limit(MOST_POOLED)
                .toList();
        if (best.remaining > enough) {
            chains[0] = best;
        }
    }

    /** One chain's moves in a round. Returns the best that it meets. */
    private Outcome walk(Recutter recutter, int round, int chain, Budget budget) {
        SplittableRandom random = Streams.of(seed, (long) round * CHAINS + chain);
        Fragments left = recutter.left;
        double allowed = amount;
        recutter.open(pool, round, allowed, enough);
        Outcome finest = best;
        for (long last = left.steps + 1 + (long) roundSteps; left.steps < last; ) {
            long before = left.steps;
            recutter.move(chains[chain].sites, before + (long) (LONGEST_MOVE * roundSteps), random);
            Outcome next = outcome(left);
            finest = isBetter(next, finest) ? next : finest;
            if (chains[chain].cost > allowed
                    || next.guide <= chains[chain].guide * (1 + TEMPERATURE * random.nextExponential())) {
                chains[chain] = next;
            }
            if (next.remaining <= enough) {
                allowed = next.cost * (1 - 1e-9);
                recutter.lower(allowed);
            }
            budget.spend((double) (left.steps - before));
        }
        return finest;
    }

    private boolean isBetter(Outcome one, Outcome other) {
        boolean areEnough = one.remaining <= enough && other.remaining <= enough;
        return areEnough ? one.cost < other.cost : one.remaining < other.remaining;
    }

    private Outcome outcome(Fragments left) {
        return new Outcome(left.removed(), left.spent, remains.of(left), remains.guide(left));
    }
}
