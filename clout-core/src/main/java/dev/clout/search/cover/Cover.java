package dev.clout.search.cover;

import dev.clout.search.Problem;

/**
 * A group that changes, in a game v(C) = Σ over items v of the largest f(u, v) among u in C, less a cost for each
 * member. It always holds the given players of its {@link Problem}. For one thread, which may call on others.
 */
public interface Cover {
    /**
     * The best way to bring in an outsider.
     *
     * @param leaving the member to drop
     * @param gain what the swap adds
     */
    record Swap(int leaving, double gain) {}

    int items();

    /** Whether every group's worth is a whole number, so that a bound may be rounded down. */
    boolean isIntegral();

    double worth();

    void add(int player);

    void remove(int member);

    /** What an outsider would add. */
    double gain(int player);

    /** By player, upper bounds or estimates of the candidates' gains, from about so many steps at most. */
    double[] gainEstimates(double steps);

    /** Whether those are upper bounds, and so need never be renewed. */
    boolean estimatesAreBounds();

    /** Outsiders that a swap may well gain by, the likeliest first. Given steps enough, none means that no swap gains. */
    int[] swapProposals(double steps);

    Swap bestSwap(int player);

    /** Sets a level for each item: what its best member gives it, moved by {@code towardsSecond} (0 to 1) to the second. */
    void levels(double[] byItem, double towardsSecond);

    /** Sets the most that any player gives each item. */
    void ceilings(double[] byItem);

    /**
     * Prices the candidates at r(u) = Σ max(0, f(u, v) − λ(v)), less their costs. Where that would take more than about
     * so many steps, it may raise a λ.
     *
     * @param top filled with the candidates of highest price
     *
     * @return the sum of their prices, less the costs of the given players
     */
    double price(double[] lambda, int[] top, double steps);

    /** Sets, for each item, how many of these players give it more than its λ. */
    void countServers(double[] lambda, int[] players, int[] servers);

    /** The steps taken since this was last asked. */
    double takeSteps();
}
