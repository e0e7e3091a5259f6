package dev.clout.layout;

import dev.clout.search.Workers;
import java.util.Arrays;

/**
 * Moves the nodes of one level towards a balance of three forces: an edge of length d pulls with d² and two nodes repel
 * with 1/d, as in the Fruchterman-Reingold model, and gravity draws all to the centre. In each step every force is found from
 * the same positions, so no result depends on the threads.
 */
final class SpringEmbedder {
    private static final int LEAVES_PER_BLOCK = 64;
    private static final double MOMENTUM = 0.85;

    /** The longest move falls to this share of its first value by the last step. */
    private static final double COOLING = 0.02;

    private final Level level;
    private final Points points;
    private final Points repulsion;
    private final Points velocity;
    private final BarnesHut tree;
    private final Workers<BarnesHut.Sources> workers;
    private final double gravityShare;

    /** The sum of force times distance over all repelling pairs, which is the same for any positions. */
    private final double pressure;

    /** Gravity balances the share {@code gravityShare} of the repulsion, and the edges balance the rest. */
    SpringEmbedder(Level level, Points points, double gravityShare, Workers<BarnesHut.Sources> workers) {
        this.level = level;
        this.points = points;
        this.gravityShare = gravityShare;
        this.workers = workers;
        repulsion = new Points(level.n);
        velocity = new Points(level.n);
        tree = new BarnesHut(points, level.mass);
        double total = Arrays.stream(level.mass).sum();
        pressure = Arrays.stream(level.mass).map(mass -> mass * (total - mass)).sum() / 2;
    }

    Points points() {
        return points;
    }

    void relax(int steps) {
        double longestMove = balanceScale();
        double cooling = StrictMath.pow(COOLING, 1.0 / steps);
        for (int step = 0; step < steps; step++) {
            step(longestMove);
            longestMove *= cooling;
        }
    }

    /** Scales the drawing to where the forces balance overall, and returns the length of a typical edge. */
    private double balanceScale() {
        double weights = 0;
        for (float weight : level.weight) {
            weights += weight / 2;
        }
        double borne = (1 - gravityShare) * pressure;
        points.scale(StrictMath.cbrt(borne / tension()));
        return StrictMath.cbrt(borne / weights);
    }

    private void step(double longestMove) {
        double gravity = gravityShare * pressure / centre();
        int leaves = tree.rebuild();
        int blocks = (leaves + LEAVES_PER_BLOCK - 1) / LEAVES_PER_BLOCK;
        int nodesPerBlock = (level.n + blocks - 1) / blocks;
        workers.forEach(blocks, (sources, block) -> {
            int end = Math.min(leaves, (block + 1) * LEAVES_PER_BLOCK);
            for (int leaf = block * LEAVES_PER_BLOCK; leaf < end; leaf++) {
                tree.repel(leaf, sources, repulsion);
            }
        });
        workers.forEach(blocks, (sources, block) -> {
            int end = Math.min(level.n, (block + 1) * nodesPerBlock);
            for (int node = block * nodesPerBlock; node < end; node++) {
                accelerate(node, gravity * level.mass[node], longestMove);
            }
        });
        for (int node = 0; node < level.n; node++) {
            points.set(node, points.x[node] + velocity.x[node], points.y[node] + velocity.y[node]);
        }
    }

    /** Moves the centre of mass to the origin, and returns the moment of inertia about it. */
    private double centre() {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (int node = 0; node < level.n; node++) {
            sumX += level.mass[node] * points.x[node];
            sumY += level.mass[node] * points.y[node];
            total += level.mass[node];
        }
        double inertia = 0;
        for (int node = 0; node < level.n; node++) {
            double x = points.x[node] - sumX / total;
            double y = points.y[node] - sumY / total;
            points.set(node, x, y);
            inertia += level.mass[node] * (x * x + y * y);
        }
        return inertia;
    }

    /** Dividing a node's force by the stiffness of its springs lets hubs and leaves settle at the same pace. */
    private void accelerate(int node, double gravity, double longestMove) {
        double x = points.x[node];
        double y = points.y[node];
        double forceX = repulsion.x[node] - gravity * x;
        double forceY = repulsion.y[node] - gravity * y;
        double stiffness = gravity;
        for (int arc = level.start[node]; arc < level.start[node + 1]; arc++) {
            double dx = points.x[level.target[arc]] - x;
            double dy = points.y[level.target[arc]] - y;
            double pull = level.weight[arc] * Math.sqrt(dx * dx + dy * dy);
            forceX += pull * dx;
            forceY += pull * dy;
            stiffness += 2 * pull;
        }
        // Half a Newton step, since the neighbours move too.
        double moveX = MOMENTUM * velocity.x[node] + forceX / (2 * stiffness);
        double moveY = MOMENTUM * velocity.y[node] + forceY / (2 * stiffness);
        double length = Math.sqrt(moveX * moveX + moveY * moveY);
        double share = length > longestMove ? longestMove / length : 1;
        velocity.set(node, share * moveX, share * moveY);
    }

    /** The sum of force times length over the edges. */
    private double tension() {
        double tension = 0;
        for (int node = 0; node < level.n; node++) {
            for (int arc = level.start[node]; arc < level.start[node + 1]; arc++) {
                double length = points.distance(node, level.target[arc]);
                tension += level.weight[arc] * length * length * length / 2;
            }
        }
        return tension;
    }

    /** The potential energy of the three forces, by which layouts are compared. O(n²). */
    double energy() {
        double energy = tension() / 3 + gravityShare * pressure * StrictMath.log(centre()) / 2;
        for (int node = 0; node < level.n; node++) {
            for (int other = 0; other < node; other++) {
                energy -= level.mass[node] * level.mass[other] * StrictMath.log(points.distance(node, other));
            }
        }
        return energy;
    }
}
