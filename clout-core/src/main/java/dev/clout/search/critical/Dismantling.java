package dev.clout.search.critical;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Network dismantling: cheap removals that leave no heavy piece. For one limit on the pieces, a few runs of a
 * {@link PieceAnnealer} start from everything removed. For an amount to spend, the limit is bisected.
 */
public final class Dismantling {
    /** At an effort of 1, one run takes this much for each node and arc, within the two limits below. */
    static final WorkLimit EACH_ARC = WorkLimit.ofSteps(2.5e4);

    /** Nor does it take more than this times the square of the removals, since a few are mostly the work of cuts. */
    static final WorkLimit EACH_PAIR = WorkLimit.ofSteps(5e4);

    static final WorkLimit LONGEST_RUN = WorkLimit.ofSteps(2.5e9);

    /** A graph so large that this is only a few passes still gets this much for each node and arc. */
    static final WorkLimit LEAST_FOR_EACH_ARC = WorkLimit.ofSteps(1e3);

    private static final int RUNS = 2;

    /** The first temperature of a run from everything removed, and of one that goes on from a good removal. */
    private static final double HOT = 0.4;

    private static final double WARM = 0.25;

    /** The second run is hotter by this share, which suits dense graphs and edges, where a move costs more. */
    private static final double SECOND_RUN = 1;

    /** The limit is bisected this often with short runs, which share half the steps. */
    private static final int BISECTIONS = 10;

    /** Then longer runs try limits a little below the best, this often. */
    private static final int LAST_TRIES = 3;

    private final Network network;
    private final Workers<PieceAnnealer> workers;
    private final PieceAnnealer judge;
    private final double steps;
    private final Budget budget;
    private final long seed;
    private int runsMade;

    private Dismantling(Network network, double amount, Options options) {
        this.network = network;
        workers = new Workers<>(() -> new PieceAnnealer(network), options);
        judge = new PieceAnnealer(network);
        double size = network.size();
        steps = options.effort()
                * Math.max(
                        options.steps(LEAST_FOR_EACH_ARC) * size,
                        Math.min(
                                Math.min(options.steps(LONGEST_RUN), options.steps(EACH_ARC) * size),
                                options.steps(EACH_PAIR) * amount * amount));
        budget = new Budget("Breaking the network up", RUNS * steps, options);
        seed = Streams.derive(options.seed(), "dismantling");
    }

    /** The cheapest removal found that leaves no piece heavier than a limit; all the removable sites if none does. */
    public static int[] cheapest(Network network, double limit, Options options) {
        return new Dismantling(network, Double.POSITIVE_INFINITY, options).cheapest(limit);
    }

    private int[] cheapest(double limit) {
        double tied = limit * (1 + Solution.TIE);
        int[] found = judge.heaviestWithout(network.removable()) > tied
                ? network.removable()
                : anneal(network.removable(), tied, HOT, steps);
        budget.finish();
        return found;
    }

    /** The removal found, of at most this cost, whose heaviest piece is lightest. */
    public static int[] smallestPieces(Network network, double amount, Options options) {
        return new Dismantling(network, amount, options).smallestPieces(amount);
    }

    private int[] smallestPieces(double amount) {
        int[] best = new int[0];
        double high = judge.heaviestWithout(best);
        int[] tooDear = network.removable();
        double low = judge.heaviestWithout(tooDear);
        double least = low;
        for (int tried = 0; tried < BISECTIONS + LAST_TRIES && Solution.beats(high, least); tried++) {
            boolean isLast = tried >= BISECTIONS;
            // Pieces shrink by orders of magnitude as the cost grows, so the middle is the geometric one.
            double middle = tried == 0 ? least : Math.sqrt(Math.max(low, high / network.nodeCount()) * high);
            double limit = isLast
                    ? Math.max(least, high * (1 - 0.01 * (BISECTIONS + LAST_TRIES - tried)))
                    : Math.min(middle, high * (1 - 1e-9));
            int[] start = judge.heaviestWithout(tooDear) <= limit ? tooDear : network.removable();
            int[] found = anneal(
                    start,
                    limit,
                    start == tooDear && tried > 1 ? WARM : HOT,
                    steps / 2 / (isLast ? LAST_TRIES : BISECTIONS));
            if (cost(found) <= amount) {
                best = found;
                high = judge.heaviestWithout(found);
            } else {
                tooDear = found;
                low = limit;
            }
        }
        budget.finish();
        return best;
    }

    private int[] anneal(int[] start, double limit, double heat, double allowed) {
        int[][] found = new int[RUNS][];
        int first = runsMade;
        runsMade += RUNS;
        workers.forEach(
                RUNS,
                (annealer, run) -> found[run] = annealer.anneal(
                        start, limit, heat * (1 + run * SECOND_RUN), allowed, Streams.of(seed, first + run), budget));
        return Arrays.stream(found).min(Comparator.comparingDouble(this::cost)).orElseThrow();
    }

    private double cost(int[] sites) {
        return Arrays.stream(sites).mapToDouble(site -> network.cost()[site]).sum();
    }
}
