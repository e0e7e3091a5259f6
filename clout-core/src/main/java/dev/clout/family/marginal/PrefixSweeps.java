package dev.clout.family.marginal;

import dev.clout.game.Coalition;

/** Sweeps that also take an order of only some of the players, and so give a group's worth too. */
public interface PrefixSweeps extends Sweeps {
    /** The sum of what the members add, one after another. */
    default double worth(Coalition group) {
        double[] marginals = new double[group.size()];
        newKernel().sweep(group.members().toArray(), marginals);
        double sum = 0;
        for (double marginal : marginals) {
            sum += marginal;
        }
        return sum;
    }
}
