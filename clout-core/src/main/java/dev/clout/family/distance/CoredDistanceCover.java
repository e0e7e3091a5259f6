package dev.clout.family.distance;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Relaxation;
import dev.clout.search.Roster;
import dev.clout.search.cover.CoreCover;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DistanceCover} that chooses a {@link Core} of its candidates, for few members in a large graph. Neighbours on
 * a road have nearly the same price, so the dearest candidates are thinned out, which spreads the core over the map.
 */
final class CoredDistanceCover extends DistanceCover implements CoreCover {
    /** If a search of every node's ball takes more than this, the balls are too large to price at every step. */
    static final WorkLimit DEAR_PASS = WorkLimit.ofSteps(3e7);

    /** For each member, a core has so many candidates, of which up to half are from the core before it. */
    private static final int EACH_MEMBER = 20;

    /** It also has so many of each member's neighbours. */
    private static final int NEIGHBOURS = 4;

    /** A smaller group gets the core of a group of this size. */
    private static final int FEWEST_MEMBERS = 5;

    /** New candidates lie apart by this share of the distance to the second nearest member. */
    private static final double SPACING = 0.2;

    /** For a greedy choice, they lie apart by this share of the distance to the nearest. */
    private static final double GREEDY_SPACING = 0.45;

    /** A candidate stays in the core if the linear program takes more of it than this. */
    private static final double LEAST_SHARE = 1e-3;

    /** On one core, a node's ball may grow to this many times its radius. */
    private static final double HEADROOM = 1.2;

    /** All candidates are priced from a sample of about so many nodes for each member. */
    private static final double SAMPLED = 150;

    /** The size of the neighbourhoods that lie together in memory, and over which a sample is spread evenly. */
    private static final int CLUSTER = 32;

    /** Where balls are cut short, each arc that they may scan counts as this much. */
    static final WorkLimit EACH_ARC = WorkLimit.ofSteps(8);

    private final Problem problem;
    private final Options options;
    private final int[] clustered;
    private final Core core;
    private final SplittableRandom random;
    private final double[] spans;
    private boolean isNarrow;

    /** About what a search of every node's ball would take, at the levels that were sampled last. */
    private double ballSteps;

    /** The prices of all candidates, if they were found since the last core was chosen. They then choose the next. */
    private @Nullable Prices exact;

    CoredDistanceCover(RelabelledGraph relabelled, Coverage coverage, Problem problem, Options options) {
        super(relabelled, coverage, problem, options);
        this.problem = problem;
        this.options = options;
        clustered = relabelled.inClusters(CLUSTER);
        core = new Core(coverage, clustered, options);
        random = Streams.of(Streams.derive(options.seed(), "cores"), 0);
        spans = new double[items()];
    }

    @Override
    public boolean needsCore() {
        double[] levels = new double[items()];
        levels(levels, 0.5);
        estimate(levels, 1, Double.POSITIVE_INFINITY);
        return ballSteps > options.steps(DEAR_PASS);
    }

    /** The candidates' prices, from the sample that suits a group of this size. */
    private Prices estimate(double[] levels, int size, double allowed) {
        BallPricing.Estimates estimates =
                pricing.estimates(levels, clustered, SAMPLED * size, allowed, random.nextDouble());
        ballSteps = estimates.wholeSteps();
        return ofCandidates(estimates.prices());
    }

    @Override
    public void narrow(double[] lambda, double[] shares, double allowed) {
        double across = across();
        int[] wanted = nextCore(lambda, shares, across, allowed);
        double[] radii = new double[items()];
        Arrays.setAll(radii, v -> radius(v, lambda[v]));
        core.relist(wanted, members.size(), radii);
        for (int v = 0; v < spans.length; v++) {
            double halfway = Math.min(Math.min(radii[v], across), coverage.widest) / 2;
            spans[v] = Math.max(lambda[v], coverage.value(v, halfway)) - core.floor(v);
        }
        steps += 100.0 * items();
        isNarrow = true;
    }

    /** A finite stand-in for the distance to a member that is missing. */
    private double across() {
        return 2 * Arrays.stream(nearest.toFirst).filter(Double::isFinite).max().orElse(0);
    }

    /** The lists that hold v reach to its second nearest member, for swaps, and somewhat beyond its ball. */
    private double radius(int v, double level) {
        if (coverage.span(v) == 0) {
            return 0;
        }
        if (coverage.isAllOrNothing()) {
            return Double.POSITIVE_INFINITY;
        }
        double ball = coverage.radius(v, level);
        return Math.max(
                nearest.toSecond[v], coverage.in.hasLengths() ? HEADROOM * ball : Math.floor(HEADROOM * (ball + 1)));
    }

    /** Labels: the members, and then the others by falling importance, in case the memory runs out. */
    private int[] nextCore(double[] lambda, double[] shares, double across, double allowed) {
        int size = Math.max(FEWEST_MEMBERS, members.size());
        Prices prices = exact == null ? estimate(lambda, size, allowed) : exact;
        exact = null;
        IntLinkedOpenHashSet wanted = new IntLinkedOpenHashSet(members);
        double base = prices.ofGiven() + Arrays.stream(lambda).sum();
        Arrays.stream(Relaxation.of(problem, prices.players(), prices.prices(), base)
                        .players())
                .limit(size)
                .forEach(player -> wanted.add(relabelled.label(player)));
        members.forEach(member -> addNeighbours(member, wanted));
        int[] kept = kept(corePrices(lambda), shares, EACH_MEMBER / 2 * size);
        int[] fresh = candidates.length <= EACH_MEMBER * size
                ? candidates
                : thinned(
                        prices, EACH_MEMBER * size - kept.length, u -> SPACING * Math.min(nearest.toSecond[u], across));
        for (int i = 0; i < Math.max(kept.length, fresh.length); i++) {
            if (i < kept.length) {
                wanted.add(kept[i]);
            }
            if (i < fresh.length) {
                wanted.add(fresh[i]);
            }
        }
        return wanted.toIntArray();
    }

    /** Near the best group, the candidates that outbid a member are mostly its neighbours, which thinning would drop. */
    private void addNeighbours(int member, IntLinkedOpenHashSet wanted) {
        int count = search.from(member, Double.MAX_VALUE, NEIGHBOURS * NEIGHBOURS);
        Arrays.stream(search.order, 1, count)
                .filter(u -> Arrays.binarySearch(candidates, u) >= 0)
                .limit(NEIGHBOURS)
                .forEach(wanted::add);
    }

    /** The labels of the old core's best: those with a share in the linear program, and then the dearest. */
    private int[] kept(Prices prices, double[] shares, int count) {
        int[] taken = Arrays.stream(prices.players())
                .filter(player -> shares[player] > LEAST_SHARE)
                .toArray();
        return IntStream.concat(
                        Arrays.stream(Largest.among(taken, shares, taken.length)), Arrays.stream(ranked(prices)))
                .distinct()
                .limit(count)
                .map(relabelled::label)
                .toArray();
    }

    /** The players, the dearest first; where money matters, for their cost. */
    private int[] ranked(Prices prices) {
        double[] keys = new double[prices.players().length];
        Arrays.setAll(keys, i -> -problem.promise(prices.players()[i], prices.prices()[i]));
        int[] places = IntStream.range(0, keys.length).toArray();
        DoubleArrays.radixSortIndirect(places, keys, true);
        steps += 50.0 * places.length;
        return Arrays.stream(places).map(place -> prices.players()[place]).toArray();
    }

    /** The labels of the dearest players that lie close to no dearer one. No team gets far more than it can use. */
    private int[] thinned(Prices prices, int count, IntToDoubleFunction spacing) {
        int[] players = ranked(prices);
        Limits limits = problem.limits();
        int[] fromTeam = new int[limits.teamOf().length];
        boolean[] isClose = new boolean[items()];
        int[] chosen = new int[Math.min(count, players.length)];
        int size = 0;
        for (int i = 0; i < players.length && size < chosen.length; i++) {
            int u = relabelled.label(players[i]);
            if (isClose[u]
                    || (limits.hasTeams()
                            && fromTeam[limits.teamOf()[players[i]]]++ >= EACH_MEMBER / 2.0 * limits.perTeam())) {
                continue;
            }
            chosen[size++] = u;
            int close = search.from(u, spacing.applyAsDouble(u));
            for (int j = 0; j < close; j++) {
                isClose[search.order[j]] = true;
            }
            steps += 20.0 * close;
        }
        return Arrays.copyOf(chosen, size);
    }

    @Override
    public void widen() {
        isNarrow = false;
    }

    @Override
    public double floor(int item) {
        return core.floor(item);
    }

    /** On a core, about what halving its radius gains a node, so that each moves at the scale of its own ball. */
    @Override
    public double span(int item) {
        return isNarrow ? Math.min(spans[item], super.span(item)) : super.span(item);
    }

    /** Without a core they are thinned too, or a greedy choice would take one neighbour after another. The rest are 0. */
    @Override
    public double[] gainEstimates(double allowed) {
        double[] levels = values(nearest.toFirst);
        Prices prices = core.isEmpty() ? estimate(levels, members.size() + 1, allowed) : corePrices(levels);
        double[] gains = new double[items()];
        for (int i = 0; i < prices.players().length; i++) {
            gains[prices.players()[i]] = prices.prices()[i];
        }
        if (!core.isEmpty()) {
            return gains;
        }
        double across = across();
        int count = EACH_MEMBER * Math.max(FEWEST_MEMBERS, members.size() + 1);
        double[] apart = new double[items()];
        for (int player : nodes(thinned(prices, count, u -> GREEDY_SPACING * Math.min(nearest.toFirst[u], across)))) {
            apart[player] = gains[player];
        }
        return apart;
    }

    @Override
    public boolean estimatesAreBounds() {
        return false;
    }

    /** Swaps wait for a core, on which they are far cheaper to find. */
    @Override
    public int[] swapProposals(double allowed) {
        if (core.isEmpty()) {
            return new int[0];
        }
        Roster roster = Roster.of(problem, nodes(members.toIntArray()));
        return nodes(core.proposeSwaps(
                members.toIntArray(),
                nearest,
                (u, member) -> roster.admits(relabelled.node(u), relabelled.node(member))));
    }

    @Override
    public Prices price(double[] lambda, double allowed) {
        if (isNarrow) {
            return corePrices(lambda);
        }
        double forBalls = ballSteps <= allowed ? Double.POSITIVE_INFINITY : allowed / options.steps(EACH_ARC);
        Optional<double[]> swept = SweptPrices.of(coverage, candidates, lambda, Math.min(ballSteps, allowed), options);
        steps += swept.isPresent() ? options.steps(SweptPrices.EACH_NODE) * candidates.length * items() : 0;
        exact = ofCandidates(swept.orElseGet(() -> pricing.wholePrices(clustered, CLUSTER, lambda, forBalls)));
        return exact;
    }

    private Prices corePrices(double[] lambda) {
        return new Prices(nodes(core.candidates()), core.prices(lambda), ofGiven());
    }

    @Override
    public void countServers(double[] lambda, int[] players, double[] shares, double[] servers) {
        if (isNarrow) {
            core.countServers(Arrays.stream(players).map(relabelled::label).toArray(), shares, servers);
        } else {
            super.countServers(lambda, players, shares, servers);
        }
    }

    @Override
    public double takeSteps() {
        return super.takeSteps() + (double) core.takeSteps();
    }
}
