package dev.clout.search.cover;

/**
 * A {@link Cover} with too many candidates to price at every step, which can be narrowed to a core of them. Its prices,
 * gain estimates and swap proposals then leave out all the others, so they prove nothing until it is widened again.
 */
public interface CoreCover extends Cover {
    /** Whether a pass over all the candidates is too dear for every step, judging by the present group. */
    boolean needsCore();

    /**
     * Chooses a new core: the members, the best of the old core, and the candidates that seem dearest at these λ.
     *
     * @param shares by player, how much of it the linear program's solution seems to take
     * @param steps about the most to spend on estimating the prices of all candidates
     */
    void narrow(double[] lambda, double[] shares, double steps);

    /** The lowest λ at which the present core's prices are complete. */
    double floor(int item);

    /** Prices all candidates again, until the next {@link #narrow}. Estimates and proposals stay with the core. */
    void widen();
}
