package dev.clout.search.cover;

import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Workers;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;

/**
 * A group in a {@link SetSystem}: maximum coverage. No gain or price passes what the player is worth alone, so the
 * candidates are scanned in that order, and only as far as one could matter.
 */
public final class SetCover implements Cover {
    /** Candidates are scanned in blocks of about this many items, and a round of blocks is shared among the threads. */
    private static final int BLOCK_ITEMS = 1 << 15;

    private static final int BLOCKS_A_ROUND = 16;

    private final SetSystem system;
    private final CompressedRows itemsOf;
    private final Problem problem;
    private final int plannedSize;
    private final Workers<double[]> workers;

    /** By item, how many members hold it, and the exclusive or of their numbers: the member itself, if there is one. */
    private final int[] holders;

    private final int[] owner;

    /** By member, what the group would lose with it. */
    private final double[] loss;

    private final IntArrayList members = new IntArrayList();

    /** By player, its gain to the given players alone; and the candidates in falling order of that. */
    private double[] alone = new double[0];

    private int[] byPromise = new int[0];
    private double[] scores = new double[0];
    private double[] rescued = new double[0];
    private double steps;

    /** The group of the problem's given players. */
    public SetCover(SetSystem system, Problem problem, Options options) {
        this.system = system;
        this.problem = problem;
        plannedSize = problem.plannedSize();
        itemsOf = system.itemsOf();
        workers = new Workers<>(() -> new double[itemsOf.nodeCount()], options);
        holders = new int[system.items()];
        owner = new int[system.items()];
        loss = new double[itemsOf.nodeCount()];
        for (int player : problem.given().stream().toArray()) {
            enter(player);
        }
    }

    @Override
    public int items() {
        return holders.length;
    }

    @Override
    public boolean isIntegral() {
        return system.isIntegral();
    }

    @Override
    public double worth() {
        double sum = 0;
        for (int item = 0; item < holders.length; item++) {
            sum += holders[item] > 0 ? system.weight(item) : 0;
        }
        steps += holders.length / 4.0;
        return sum
                - givenCosts()
                - members.intStream().mapToDouble(system::cost).sum();
    }

    private double givenCosts() {
        return problem.given().stream().mapToDouble(system::cost).sum();
    }

    @Override
    public void add(int player) {
        members.add(player);
        enter(player);
    }

    private void enter(int player) {
        loss[player] = -system.cost(player);
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            int item = itemsOf.neighbour(i);
            if (holders[item] == 0) {
                loss[player] += system.weight(item);
            } else if (holders[item] == 1) {
                loss[owner[item]] -= system.weight(item);
            }
            holders[item]++;
            owner[item] ^= player;
        }
        steps += itemsOf.degree(player);
    }

    @Override
    public void remove(int member) {
        members.removeInt(members.lastIndexOf(member));
        for (int i = itemsOf.start(member), end = itemsOf.end(member); i < end; i++) {
            int item = itemsOf.neighbour(i);
            owner[item] ^= member;
            if (--holders[item] == 1) {
                loss[owner[item]] += system.weight(item);
            }
        }
        steps += itemsOf.degree(member) + members.size();
    }

    @Override
    public double gain(int player) {
        if (system.weights() == null
                && system.costs() == null
                && members.isEmpty()
                && problem.given().isEmpty()) {
            return itemsOf.degree(player);
        }
        double gain = 0;
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            int item = itemsOf.neighbour(i);
            gain += holders[item] == 0 ? system.weight(item) : 0;
        }
        steps += 1 + itemsOf.degree(player);
        return gain - system.cost(player);
    }

    @Override
    public double loss(int member) {
        return loss[member];
    }

    /** The first call must come while the group holds only the given players, since it notes what each is worth alone. */
    @Override
    public double[] gainEstimates(double allowed) {
        double[] gains = new double[loss.length];
        for (int player : problem.candidates()) {
            gains[player] = gain(player);
        }
        if (alone.length == 0) {
            alone = gains.clone();
            scores = new double[loss.length];
            rescued = new double[loss.length];
        }
        return gains;
    }

    @Override
    public boolean estimatesAreBounds() {
        return true;
    }

    @Override
    public int[] swapProposals(double allowed) {
        int weakest = weakest();
        BitSet group = problem.with(members.toIntArray());
        IntArrayList proposals = new IntArrayList();
        for (int from = 0, to; from < byPromise().length && alone[byPromise[from]] > loss[weakest]; from = to) {
            to = scan(
                    from,
                    (scratch, player) -> scores[player] = group.get(player)
                            ? 0
                            : bestSwap(player, weakest, member -> 0, scratch).gain());
            for (int i = from; i < to; i++) {
                if (scores[byPromise[i]] > 0) {
                    proposals.add(byPromise[i]);
                }
            }
        }
        return Largest.among(proposals.toIntArray(), scores, proposals.size());
    }

    @Override
    public Swap bestSwap(int player) {
        steps += itemsOf.degree(player) + members.size();
        return bestSwap(player, weakest(), member -> 0, rescued);
    }

    @Override
    public Swap bestSwap(int player, int fallback, IntToDoubleFunction refund) {
        steps += 2 * itemsOf.degree(player);
        return bestSwap(player, fallback, refund, rescued);
    }

    /** Items that only one member holds are not lost with it if the newcomer holds them too. {@code kept} sums those by member, and is all 0 before and after. */
    private Swap bestSwap(int player, int fallback, IntToDoubleFunction refund, double[] kept) {
        double gain = -system.cost(player);
        int leaving = fallback;
        double leastLoss = loss[fallback] - refund.applyAsDouble(fallback);
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            int item = itemsOf.neighbour(i);
            if (holders[item] == 0) {
                gain += system.weight(item);
            } else if (holders[item] == 1 && !problem.given().get(owner[item])) {
                int member = owner[item];
                kept[member] += system.weight(item);
                double net = loss[member] - kept[member] - refund.applyAsDouble(member);
                if (net < leastLoss) {
                    leastLoss = net;
                    leaving = member;
                }
            }
        }
        Swap swap = new Swap(leaving, gain - loss[leaving] + kept[leaving], gain);
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            if (holders[itemsOf.neighbour(i)] == 1) {
                kept[owner[itemsOf.neighbour(i)]] = 0;
            }
        }
        return swap;
    }

    private int weakest() {
        int weakest = members.getInt(0);
        for (int i = 1; i < members.size(); i++) {
            weakest = loss[members.getInt(i)] < loss[weakest] ? members.getInt(i) : weakest;
        }
        return weakest;
    }

    @Override
    public void levels(double[] byItem, double towardsSecond) {
        Arrays.setAll(
                byItem,
                item -> system.weight(item) * (holders[item] == 1 ? 1 - towardsSecond : Math.min(1, holders[item])));
    }

    @Override
    public void ceilings(double[] byItem) {
        Arrays.setAll(byItem, system::weight);
    }

    @Override
    public Prices price(double[] lambda, double allowed) {
        int[] listed = problem.isPlainCount() ? dearest(lambda, problem.limits().most()) : priceAll(lambda);
        return new Prices(
                listed,
                Arrays.stream(listed).mapToDouble(player -> scores[player]).toArray(),
                -givenCosts());
    }

    /** Prices candidates until none that is left could be among so many of the highest, and returns those. */
    private int[] dearest(double[] lambda, int count) {
        int[] best = new int[0];
        for (int from = 0, to; from < byPromise().length; from = to) {
            if (best.length == count && alone[byPromise[from]] <= scores[best[best.length - 1]]) {
                break;
            }
            to = scan(from, (scratch, player) -> scores[player] = price(player, lambda));
            int[] both = Arrays.copyOf(best, best.length + to - from);
            System.arraycopy(byPromise, from, both, best.length, to - from);
            best = Largest.among(both, scores, count);
            steps += 2 * both.length;
        }
        return best;
    }

    private int[] priceAll(double[] lambda) {
        if (itemsOf.arcCount() < BLOCKS_A_ROUND * BLOCK_ITEMS) {
            // Starting threads would take longer than this.
            for (int player : problem.candidates()) {
                scores[player] = price(player, lambda);
            }
            steps += itemsOf.arcCount();
            return problem.candidates();
        }
        for (int from = 0; from < byPromise().length; ) {
            from = scan(from, (scratch, player) -> scores[player] = price(player, lambda));
        }
        return problem.candidates();
    }

    @Override
    public void countServers(double[] lambda, int[] players, double[] shares, double[] servers) {
        Arrays.fill(servers, 0);
        for (int place = 0; place < players.length; place++) {
            int player = players[place];
            for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
                int item = itemsOf.neighbour(i);
                servers[item] += lambda[item] < system.weight(item) ? shares[place] : 0;
            }
            steps += itemsOf.degree(player);
        }
    }

    private double price(int player, double[] lambda) {
        double sum = 0;
        for (int i = itemsOf.start(player), end = itemsOf.end(player); i < end; i++) {
            int item = itemsOf.neighbour(i);
            sum += system.weight(item) - lambda[item];
        }
        return sum - system.cost(player);
    }

    private int[] byPromise() {
        if (byPromise.length == 0) {

            byPromise = problem.candidates().clone();
            DoubleArrays.radixSortIndirect(byPromise, alone, true);
            IntArrays.reverse(byPromise);
        }
        return byPromise;
    }

    /** Visits one round of candidates from this place on, and returns where it ends. Rounds start small and grow. */
    private int scan(int from, ObjIntConsumer<double[]> visit) {
        IntArrayList ends = IntArrayList.of(from);
        int to = from;
        for (int last = Math.min(byPromise.length, 2 * from + 4 * plannedSize);
                to < last && ends.size() <= BLOCKS_A_ROUND;
                ends.add(to)) {
            int items = 0;
            while (to < last && items < BLOCK_ITEMS) {
                items += 1 + itemsOf.degree(byPromise[to++]);
            }
            steps += items;
        }
        workers.forEach(ends.size() - 1, (scratch, block) -> {
            for (int i = ends.getInt(block); i < ends.getInt(block + 1); i++) {
                visit.accept(scratch, byPromise[i]);
            }
        });
        return to;
    }

    @Override
    public double takeSteps() {
        double taken = steps;
        steps = 0;
        return taken;
    }
}
