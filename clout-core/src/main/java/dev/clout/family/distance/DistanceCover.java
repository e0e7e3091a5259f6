package dev.clout.family.distance;

import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.cover.Cover;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A group in a game on distances: the p-median problem and its kin. One candidate is judged by a search from it that
 * stops wherever the group is nearer; all together, by {@link BallPricing}. Players are nodes, and items are labels.
 */
sealed class DistanceCover implements Cover permits CoredDistanceCover {
    /** Where the balls of all nodes could take more than this, so few candidates are searched from one by one. */
    static final WorkLimit DEAR_GAINS = WorkLimit.ofSteps(1e8);

    private static final int FEW_CANDIDATES = 256;

    final RelabelledGraph relabelled;
    final Coverage coverage;
    final NearestMembers nearest;
    final LocalSearch search;
    final BallPricing pricing;
    final IntArrayList members = new IntArrayList();
    private final int[] given;
    final int[] candidates;

    /** Whether a search from each candidate gives all gains for less than a sample of the balls would. */
    private final boolean hasFewCandidates;

    /** By member, what the group would lose with it; stale after a change. */
    private final double[] loss;

    private boolean knowsLosses;
    private final double[] saved;
    double steps;

    DistanceCover(RelabelledGraph relabelled, Coverage coverage, Problem problem, Options options) {
        int n = coverage.nodeCount();
        this.relabelled = relabelled;
        this.coverage = coverage;
        nearest = new NearestMembers(coverage.out, coverage.in, coverage.widest);
        search = LocalSearch.on(coverage.out);
        given = relabelled.labels(problem.given());
        candidates = Arrays.stream(problem.candidates())
                .map(relabelled::label)
                .sorted()
                .toArray();
        hasFewCandidates = candidates.length <= FEW_CANDIDATES && (double) n * n > options.steps(DEAR_GAINS);
        boolean[] isCandidate = new boolean[n];
        for (int u : candidates) {
            isCandidate[u] = true;
        }
        pricing = new BallPricing(coverage, isCandidate, options);
        loss = new double[n];
        saved = new double[n];
        nearest.add(given);
    }

    @Override
    public int items() {
        return coverage.nodeCount();
    }

    @Override
    public boolean isIntegral() {
        return coverage.isIntegral();
    }

    /** A member's cost is taken off its own item, where the two cancel exactly. */
    @Override
    public double worth() {
        steps += items();
        return IntStream.range(0, items())
                .mapToDouble(v -> coverage.value(v, nearest.toFirst[v]) - (nearest.isMember(v) ? coverage.cost(v) : 0))
                .sum();
    }

    @Override
    public void add(int player) {
        members.add(relabelled.label(player));
        nearest.add(relabelled.label(player));
        knowsLosses = false;
    }

    @Override
    public void remove(int member) {
        members.rem(relabelled.label(member));
        nearest.remove(relabelled.label(member));
        knowsLosses = false;
    }

    /** Lists the nodes that a newcomer reaches below these distances. */
    private int reach(int u, double[] limits) {
        int count = search.below(u, coverage.widest, limits);
        steps += (double) coverage.searchSteps(count, search.scanned(Long.MAX_VALUE));
        return count;
    }

    @Override
    public double gain(int player) {
        int u = relabelled.label(player);
        double gain = -coverage.cost(u);
        for (int i = reach(u, nearest.toFirst) - 1; i >= 0; i--) {
            int v = search.order[i];
            gain += coverage.value(v, search.sorted[i]) - coverage.value(v, nearest.toFirst[v]);
        }
        return gain;
    }

    @Override
    public double[] gainEstimates(double allowed) {
        if (hasFewCandidates) {
            double[] gains = new double[items()];
            for (int player : nodes(candidates)) {
                gains[player] = gain(player);
            }
            return gains;
        }
        double[] levels = values(nearest.toFirst);
        int[] nodes = pricing.affordable(levels, allowed);
        double[] gains = pricing.prices(nodes, levels);
        Arrays.setAll(gains, u -> gains[u] * items() / nodes.length - coverage.cost(u));
        return relabelled.toNodes(gains);
    }

    @Override
    public boolean estimatesAreBounds() {
        return hasFewCandidates;
    }

    @Override
    public int[] swapProposals(double allowed) {
        int[] outsiders =
                Arrays.stream(candidates).filter(u -> !nearest.isMember(u)).toArray();
        if (outsiders.length == 0) {
            return outsiders;
        }
        double[] second = values(nearest.toSecond);
        int[] nodes = pricing.affordable(second, allowed / 2);
        return nodes(
                pricing.proposeSwaps(nodes, members.toIntArray(), nearest, values(nearest.toFirst), second, outsiders));
    }

    int[] nodes(int[] labels) {
        return Arrays.stream(labels).map(relabelled::node).toArray();
    }

    @Override
    public double loss(int member) {
        findLosses();
        return loss[relabelled.label(member)];
    }

    @Override
    public Swap bestSwap(int player) {
        return bestSwap(player, relabelled.node(members.getInt(0)), member -> 0);
    }

    /** Looks at every member, so it needs no fallback. */
    @Override
    public Swap bestSwap(int player, int fallback, IntToDoubleFunction refund) {
        findLosses();
        int u = relabelled.label(player);
        double gain = -coverage.cost(u);
        int count = reach(u, nearest.toSecond);
        for (int i = 0; i < count; i++) {
            int v = search.order[i];
            double offered = coverage.value(v, search.sorted[i]);
            double best = coverage.value(v, nearest.toFirst[v]);
            gain += Math.max(0, offered - best);
            if (nearest.first[v] != NearestMembers.NOBODY) {
                saved[nearest.first[v]] += Math.min(offered, best) - coverage.value(v, nearest.toSecond[v]);
            }
        }
        int leaving = members.getInt(0);
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int i = 0; i < members.size(); i++) {
            int member = members.getInt(i);
            double net = loss[member] - saved[member] - refund.applyAsDouble(relabelled.node(member));
            if (net < leastLoss) {
                leastLoss = net;
                leaving = member;
            }
        }
        Swap swap = new Swap(relabelled.node(leaving), gain - loss[leaving] + saved[leaving], gain);
        members.forEach(member -> saved[member] = 0);
        steps += 2 * members.size();
        return swap;
    }

    private void findLosses() {
        if (knowsLosses) {
            return;
        }
        members.forEach(member -> loss[member] = -coverage.cost(member));
        for (int v = 0; v < items(); v++) {
            if (nearest.toFirst[v] < nearest.toSecond[v]) {
                loss[nearest.first[v]] +=
                        coverage.value(v, nearest.toFirst[v]) - coverage.value(v, nearest.toSecond[v]);
            }
        }
        steps += 2 * items();
        knowsLosses = true;
    }

    double[] values(double[] distances) {
        double[] values = new double[items()];
        Arrays.setAll(values, v -> coverage.value(v, distances[v]));
        steps += items();
        return values;
    }

    @Override
    public void levels(double[] byItem, double towardsSecond) {
        for (int v = 0; v < byItem.length; v++) {
            double first = coverage.value(v, nearest.toFirst[v]);
            double second = Math.max(coverage.value(v, nearest.toSecond[v]), Math.min(first, coverage.lowest(v)));
            byItem[v] = Math.max(second, first - towardsSecond * (first - second));
        }
    }

    @Override
    public void ceilings(double[] byItem) {
        Arrays.setAll(byItem, v -> coverage.value(v, 0));
    }

    @Override
    public double span(int item) {
        return coverage.span(item);
    }

    @Override
    public Prices price(double[] lambda, double allowed) {
        return ofCandidates(pricing.wholePrices(pricing.all(), 1, lambda, allowed));
    }

    /** The candidates' prices, given what each label gives the nodes. */
    Prices ofCandidates(double[] prices) {
        return new Prices(
                nodes(candidates),
                Arrays.stream(candidates)
                        .mapToDouble(u -> prices[u] - coverage.cost(u))
                        .toArray(),
                ofGiven());
    }

    double ofGiven() {
        return -Arrays.stream(given).mapToDouble(coverage::cost).sum();
    }

    @Override
    public void countServers(double[] lambda, int[] players, double[] shares, double[] servers) {
        double[] byLabel = new double[items()];
        for (int place = 0; place < players.length; place++) {
            byLabel[relabelled.label(players[place])] = shares[place];
        }
        pricing.countServers(byLabel, lambda, servers);
    }

    @Override
    public double takeSteps() {
        double taken = steps + (double) nearest.takeSteps() + (double) pricing.takeSteps();
        steps = 0;
        return taken;
    }
}
