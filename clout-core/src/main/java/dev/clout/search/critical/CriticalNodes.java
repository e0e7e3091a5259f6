package dev.clout.search.critical;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Largest;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for the nodes whose removal leaves the fewest connected pairs: the critical node problem of Arulselvan,
 * Commander, Elefteriadou and Pardalos (2009). A few sets are {@linkplain Annealer annealed} from different starts. Then,
 * generation by generation, each is {@linkplain Crossover crossed} with another and annealed again, less hotly.
 */
public final class CriticalNodes {
    /** At an effort of 1, the search takes this much for each node and arc, up to about half a minute's work in all. */
    static final WorkLimit EACH_ARC = WorkLimit.ofSteps(7e5);

    /** Nor does it take more than this times the square of the removals, since a few are mostly the work of cuts. */
    static final WorkLimit EACH_PAIR = WorkLimit.ofSteps(3.5e5);

    static final WorkLimit LONGEST_SEARCH = WorkLimit.ofSteps(1.2e10);

    /** A graph so large that this is only a few passes still gets this much for each node and arc. */
    static final WorkLimit LEAST_FOR_EACH_ARC = WorkLimit.ofSteps(1e3);

    private static final int POPULATION = 8;
    private static final int GENERATIONS = 12;

    /** The search ends after this many generations without a gain. */
    private static final int PATIENCE = 3;

    private static final double FIRST_SHARE = 0.4;
    private static final double HEAT = 0.3;

    private final Network network;
    private final double amount;
    private final Options options;
    private final double steps;
    private final long seed;
    private final Workers<Annealer> workers;
    private final Budget budget;
    private final Removal[] population;

    private CriticalNodes(Network network, double amount, Options options) {
        this.network = network;
        this.amount = amount;
        this.options = options;
        double size = network.size();
        double forGraph = Math.min(options.steps(LONGEST_SEARCH), options.steps(EACH_ARC) * size);
        // A wall of edges is no use until it is whole, so annealing seldom helps there.
        double forRemovals = options.steps(EACH_PAIR) * amount * amount / (network.firstEdge() == 0 ? 1 : 100);
        steps = options.effort() * Math.max(options.steps(LEAST_FOR_EACH_ARC) * size, Math.min(forGraph, forRemovals));
        seed = Streams.derive(options.seed(), "critical nodes");
        workers = new Workers<>(() -> new Annealer(network, amount), options);
        budget = new Budget("Looking for critical nodes", steps, options);
        population = new Removal[POPULATION * (int) Math.max(1, Math.sqrt(options.effort()))];
    }

    /** Removable nodes that cost this amount at most. The weights should be about 1 on average. */
    public static int[] choose(Network network, double amount, Options options) {
        return new CriticalNodes(network, amount, options).evolve();
    }

    private int[] evolve() {
        workers.forEach(population.length, (annealer, i) -> population[i] = start(annealer, i));
        Arrays.sort(population, Comparator.comparingDouble(Removal::pairs));
        addCuts();
        for (int generation = 1, idle = 0;
                generation <= GENERATIONS && idle < PATIENCE * options.effort() && population[0].pairs() > 0;
                generation++) {
            double before = population[0].pairs();
            int first = generation * population.length;
            Removal[] children = new Removal[population.length];
            workers.forEach(
                    children.length, (annealer, i) -> children[i] = breed(annealer, i, Streams.of(seed, first + i)));
            Arrays.setAll(population, i -> children[i].pairs() <= population[i].pairs() ? children[i] : population[i]);
            Arrays.sort(population, Comparator.comparingDouble(Removal::pairs));
            population[population.length - 1] = population[0];
            idle = Solution.beats(before, population[0].pairs()) ? 0 : idle + 1;
        }
        budget.finish();
        return population[0].nodes();
    }

    /** If minimum cuts improve on the best set, their result replaces the worst. */
    private void addCuts() {
        Removal best = population[0];
        Fragments left = new Fragments(network);
        left.reset(WallSearch.within(network, Remains.PAIRS, best.nodes(), amount, options));
        if (Solution.beats(best.pairs(), left.pairs)) {
            System.arraycopy(population, 0, population, 1, population.length - 1);
            population[0] = new Removal(left.removed(), left.pairs, best.price());
        }
    }

    /** Most start with everything removed. Where a giant component will stay, the hubs are the better start. */
    private Removal start(Annealer annealer, int index) {
        SplittableRandom random = Streams.of(seed, index);
        int[] removable = network.removable();
        double size = Math.max(amount, Math.floor(Math.min(removable.length, amount * random.nextDouble(1.3, 3.5))));
        double[] degrees = IntStream.range(0, network.nodeCount())
                .mapToDouble(network.rows()::degree)
                .toArray();
        annealer.left.reset(
                index % 4 == 3
                        ? Largest.among(removable, degrees, (int) Math.min(removable.length, 3 * size))
                        : removable);
        double price = annealer.regrow(size, random);
        return annealer.anneal(
                new Annealer.Schedule(
                        price, HEAT, random.nextDouble(0.3, 0.7), FIRST_SHARE * steps / population.length),
                random,
                budget);
    }

    private Removal breed(Annealer annealer, int index, SplittableRandom random) {
        Removal parent = population[index];
        Removal mate = population[(index + random.nextInt(1, population.length)) % population.length];
        annealer.left.reset(Crossover.of(parent, mate, annealer.left));
        double share = (1 - FIRST_SHARE) / GENERATIONS / population.length;
        return annealer.anneal(
                new Annealer.Schedule(parent.price(), HEAT * random.nextDouble(0.15, 0.7), 0.3, share * steps),
                random,
                budget);
    }
}
