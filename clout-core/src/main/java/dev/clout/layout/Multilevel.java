package dev.clout.layout;

import dev.clout.run.Options;
import dev.clout.run.Progress;
import dev.clout.search.Workers;
import dev.clout.work.WorkLimit;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Lays out a connected graph from a layout of a coarser one, which keeps meshes from folding.
 * The small levels are tried several times, since they settle the shape of the whole.
 */
final class Multilevel {
    private static final String TASK = "Laying out the network";
    private static final int MOST_NODES_TO_RETRY = 200;
    private static final int MOST_TRIES = 8;

    /** The work of relaxing one level, within the limits on its iterations. */
    static final WorkLimit RELAXING_A_LEVEL = WorkLimit.ofSteps(2e8);

    /** The steps that it takes to find the forces on one node and move it. */
    private static final int COST_OF_MOVE = 500;

    private static final int LEAST_ITERATIONS = 40;
    private static final int MOST_ITERATIONS = 200;

    private final Random random = new Random(0);
    private final Workers<BarnesHut.Sources> workers;
    private final double gravityShare;
    private final Progress progress;
    private final int nodeCount;
    private final double movesPerLevel;

    private Multilevel(Level finest, Options options) {
        workers = new Workers<>(BarnesHut.Sources::new, options);
        gravityShare = gravityShare(finest);
        progress = options.progress();
        nodeCount = finest.n;
        movesPerLevel = options.steps(RELAXING_A_LEVEL) / COST_OF_MOVE;
    }

    /** Lays out two or more nodes, with the share {@code care} of the usual work. */
    static Points layOut(Level finest, double care, Options options) {
        options.progress().update(TASK, 0, finest.n);
        return new Multilevel(finest, options).best(finest, care);
    }

    /**
     * Strong gravity lets the communities of a large network with hubs fill the picture, but it would bend a mesh. So it
     * grows with the size, and with the degrees' coefficient of variation.
     */
    private static double gravityShare(Level level) {
        double mean = (double) level.target.length / level.n;
        double variance = IntStream.range(0, level.n)
                        .mapToDouble(node -> level.degree(node) - mean)
                        .map(excess -> excess * excess)
                        .sum()
                / level.n;
        double forHubs = 0.25 + 0.8 * Math.sqrt(variance) / mean;
        double forSize = 0.25 + 0.07 * StrictMath.log(level.n);
        return Math.min(0.85, Math.min(forHubs, forSize));
    }

    private Points best(Level level, double care) {
        int tries = level.n > MOST_NODES_TO_RETRY ? 1 : (int) Math.ceil(care * MOST_TRIES);
        if (tries <= 1) {
            return relaxed(level, fromCoarser(level, care), care).points();
        }
        return IntStream.range(0, tries)
                .mapToObj(unused -> relaxed(level, fromCoarser(level, 0), care))
                .min(Comparator.comparingDouble(SpringEmbedder::energy))
                .orElseThrow()
                .points();
    }

    private SpringEmbedder relaxed(Level level, Points points, double care) {
        SpringEmbedder springs = new SpringEmbedder(level, points, gravityShare, workers);
        springs.relax((int)
                Math.max(LEAST_ITERATIONS, care * Math.min(MOST_ITERATIONS, Math.floor(movesPerLevel / level.n))));
        if (level.n > MOST_NODES_TO_RETRY || level.n == nodeCount) {
            // Levels double in size, so the work done so far is in proportion to this one's.
            progress.update(TASK, level.n, nodeCount);
        }
        return springs;
    }

    /** Each node starts near the place of its group. */
    private Points fromCoarser(Level level, double care) {
        int[] groupOf = level.groups(random);
        Level coarse = level.contract(groupOf);
        Points places = coarse.n == 1 ? new Points(1) : best(coarse, care);
        Points.Box box = places.box();
        double scatter = coarse.n == 1 ? 1 : 0.2 * (box.width() + box.height()) / Math.sqrt(level.n);
        Points points = new Points(level.n);
        for (int node = 0; node < level.n; node++) {
            points.set(
                    node,
                    places.x[groupOf[node]] + scatter * (random.nextDouble() - 0.5),
                    places.y[groupOf[node]] + scatter * (random.nextDouble() - 0.5));
        }
        return points;
    }
}
