package dev.clout.structure;

/**
 * {@link Lanes} without vector instructions. A node's eight lanes are local variables, so that they stay in registers.
 */
public final class PlainLanes implements Lanes {
    @Override
    public void gather(CompressedRows rows, Level level, double[] terms, double[] sums) {
        for (int entry = level.first(); entry < level.end(); entry++) {
            gather(rows, level.nodes()[entry], terms, sums);
        }
    }

    private static void gather(CompressedRows rows, int v, double[] terms, double[] sums) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        double sum5 = 0;
        double sum6 = 0;
        double sum7 = 0;
        for (int arc = rows.start[v], end = rows.start[v + 1]; arc < end; arc++) {
            int at = WIDTH * rows.target[arc];
            sum0 += terms[at];
            sum1 += terms[at + 1];
            sum2 += terms[at + 2];
            sum3 += terms[at + 3];
            sum4 += terms[at + 4];
            sum5 += terms[at + 5];
            sum6 += terms[at + 6];
            sum7 += terms[at + 7];
        }
        sums[WIDTH * v] = sum0;
        sums[WIDTH * v + 1] = sum1;
        sums[WIDTH * v + 2] = sum2;
        sums[WIDTH * v + 3] = sum3;
        sums[WIDTH * v + 4] = sum4;
        sums[WIDTH * v + 5] = sum5;
        sums[WIDTH * v + 6] = sum6;
        sums[WIDTH * v + 7] = sum7;
    }

    @Override
    public void scatter(CompressedRows rows, Level level, double[] terms, double[] sums) {
        for (int entry = level.first(); entry < level.end(); entry++) {
            scatter(rows, level.nodes()[entry], terms, sums);
        }
    }

    private static void scatter(CompressedRows rows, int u, double[] terms, double[] sums) {
        double term0 = terms[WIDTH * u];
        double term1 = terms[WIDTH * u + 1];
        double term2 = terms[WIDTH * u + 2];
        double term3 = terms[WIDTH * u + 3];
        double term4 = terms[WIDTH * u + 4];
        double term5 = terms[WIDTH * u + 5];
        double term6 = terms[WIDTH * u + 6];
        double term7 = terms[WIDTH * u + 7];
        for (int arc = rows.start[u], end = rows.start[u + 1]; arc < end; arc++) {
            int at = WIDTH * rows.target[arc];
            sums[at] += term0;
            sums[at + 1] += term1;
            sums[at + 2] += term2;
            sums[at + 3] += term3;
            sums[at + 4] += term4;
            sums[at + 5] += term5;
            sums[at + 6] += term6;
            sums[at + 7] += term7;
        }
    }

    @Override
    public void clear(Level level, double[] table) {
        for (int entry = level.first(); entry < level.end(); entry++) {
            int at = WIDTH * level.nodes()[entry];
            for (int lane = 0; lane < WIDTH; lane++) {
                table[at + lane] = 0;
            }
        }
    }

    @Override
    public void keep(Level level, double[] sums, int[] size, double[] paths) {
        for (int entry = level.first(); entry < level.end(); entry++) {
            int v = level.nodes()[entry];
            for (int mask = level.mask(entry); mask != 0; mask &= mask - 1) {
                int at = WIDTH * v + Integer.numberOfTrailingZeros(mask);
                paths[at] += sums[at] * size[v];
            }
        }
    }

    @Override
    public void passBack(
            Level level, double[] sums, int[] size, double[] paths, Prices prices, double[] onward, double[] gains) {
        double[] gained = new double[WIDTH];
        for (int entry = level.first(); entry < level.end(); entry++) {
            int v = level.nodes()[entry];
            for (int lane = 0; lane < WIDTH; lane++) {
                gained[lane] = 0;
            }
            for (int mask = level.mask(entry); mask != 0; mask &= mask - 1) {
                int lane = Integer.numberOfTrailingZeros(mask);
                int at = WIDTH * v + lane;
                double price =
                        prices.ofLane()[lane] * prices.weight()[v] + prices.ofLeaves()[lane] * prices.leafWeight()[v];
                gained[lane] = sums[at] * paths[at];
                onward[at] = (price / paths[at] + sums[at]) * size[v];
            }
            gains[v] += Lanes.total(gained);
        }
    }
}
