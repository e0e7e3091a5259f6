package dev.clout.containment;

import dev.clout.graph.Adjacency;
import java.util.Arrays;

/**
 * The spectrum of an undirected graph, by Lanczos's method from the all-ones vector, which meets the leading
 * eigenvector of every component. It finds the top of the spectrum, not the largest magnitude, so a bipartite graph's
 * mirror eigenvalue does no harm. The basis is not stored: a second run rebuilds it for the eigenvector.
 */
final class Lanczos implements Spectrum {
    private static final int MOST_ITERATIONS = 5000;
    private static final int BISECTIONS = 100;
    private static final double RESIDUAL = 1e-9;

    private final Adjacency rows;
    private final int[] removed;
    private final double[] diagonal = new double[MOST_ITERATIONS];
    private final double[] beside = new double[MOST_ITERATIONS];
    private double[] ritzVector = new double[0];
    private double radius;
    private boolean converged;

    Lanczos(Adjacency rows, int[] removed) {
        this.rows = rows;
        this.removed = removed;
        Basis basis = new Basis();
        int nextCheck = 8;
        for (int steps = 1; steps <= MOST_ITERATIONS && !converged; steps++) {
            basis.advance(steps - 1);
            if (steps == nextCheck || steps == MOST_ITERATIONS || beside[steps - 1] <= RESIDUAL) {
                solveTridiagonal(steps);
                converged = beside[steps - 1] * Math.abs(ritzVector[steps - 1]) <= RESIDUAL * Math.max(1, radius);
                nextCheck = steps + 2 + steps / 32;
            }
        }
    }

    /** Bisects for the least shift that leaves shift·I − T positive definite, then iterates with its inverse. */
    private void solveTridiagonal(int size) {
        double[] pivots = new double[size];
        double low = 0;
        double high = 2.0 * rows.nodeCount() + 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (factor(middle, pivots)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        radius = low;
        factor(high + 1e-13 * Math.max(1, high), pivots);
        ritzVector = new double[size];
        Arrays.fill(ritzVector, 1);
        for (int round = 0; round < 3; round++) {
            for (int i = 1; i < size; i++) {
                ritzVector[i] += beside[i - 1] / pivots[i - 1] * ritzVector[i - 1];
            }
            for (int i = size - 1; i >= 0; i--) {
                ritzVector[i] = (ritzVector[i] + (i + 1 < size ? beside[i] * ritzVector[i + 1] : 0)) / pivots[i];
            }
            normalize(ritzVector);
        }
    }

    private boolean factor(double shift, double[] pivots) {
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = shift - diagonal[i] - (i == 0 ? 0 : beside[i - 1] * beside[i - 1] / pivots[i - 1]);
            if (pivots[i] < 0 || (pivots[i] == 0 && i + 1 < pivots.length)) {
                return false;
            }
        }
        return pivots[pivots.length - 1] > 0;
    }

    /** Scales a vector to length 1, unless it is 0, and returns the length that it had. */
    private static double normalize(double[] vector) {
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        double length = Math.sqrt(squares);
        for (int i = 0; length > 0 && i < vector.length; i++) {
            vector[i] /= length;
        }
        return length;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public boolean converged() {
        return converged;
    }

    @Override
    public double[] leverage() {
        double[] vector = new double[rows.nodeCount()];
        Basis basis = new Basis();
        for (int step = 0; step < ritzVector.length; step++) {
            for (int node = 0; node < vector.length; node++) {
                vector[node] += ritzVector[step] * basis.current[node];
            }
            basis.advance(step);
        }
        Arrays.setAll(vector, node -> vector[node] * vector[node]);
        return vector;
    }

    /** The last two basis vectors. */
    private final class Basis {
        private double[] previous = new double[rows.nodeCount()];
        private double[] current = new double[rows.nodeCount()];

        Basis() {
            Arrays.fill(current, 1);
            clearRemoved(current);
            normalize(current);
        }

        /** Fills in one row of the tridiagonal matrix T, and moves to the next vector. */
        void advance(int step) {
            double[] next = previous;
            double back = step == 0 ? 0 : beside[step - 1];
            double along = 0;
            for (int node = 0; node < next.length; node++) {
                double sum = -back * next[node];
                for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
                    sum += current[rows.neighbour(arc)];
                }
                next[node] = sum;
                along += sum * current[node];
            }
            for (int node = 0; node < next.length; node++) {
                next[node] -= along * current[node];
            }
            clearRemoved(next);
            diagonal[step] = along;
            beside[step] = normalize(next);
            previous = current;
            current = next;
        }

        private void clearRemoved(double[] vector) {
            for (int node : removed) {
                vector[node] = 0;
            }
        }
    }
}
