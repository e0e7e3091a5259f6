package dev.clout.search.cover;

import dev.clout.search.Problem;
import java.util.function.IntToDoubleFunction;

/**
 * A group that changes, in a game v(C) = Σ over items v of the largest f(u, v) among u in C, less a cost for each
 * member. It always holds the given players of its {@link Problem}. For one thread, which may call on others.
 */
public interface Cover {
    /**
     * One way to bring in an outsider.
     *
     * @param leaving the member to drop
     * @param gain what the swap adds
     * @param gainAlone what the outsider adds if nobody leaves
     */
    record Swap(int leaving, double gain, double gainAlone) {}

    /**
     * The prices of some candidates.
     *
     * @param prices one for each player listed
     * @param ofGiven what the given players add to the sum of prices, which is minus their own costs
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Prices(int[] players, double[] prices, double ofGiven) {}

    int items();

    /** Whether every group's worth is a whole number, so that a bound may be rounded down. */
    boolean isIntegral();

    double worth();

    void add(int player);

    void remove(int member);

    /** What an outsider would add. */
    double gain(int player);

    /** What the group would lose with a member. */
    double loss(int member);

    /** By player, the candidates' gains: exact, or estimated from a sample if that would take more than so many steps. */
    double[] gainEstimates(double steps);

    /** Whether those are always exact, and so stay upper bounds as the group grows. */
    boolean estimatesAreBounds();

    /** Outsiders that a swap may well gain by, the likeliest first. If the steps suffice, none means that no swap gains. */
    int[] swapProposals(double steps);

    /** The best swap for an outsider, where any member may leave. */
    Swap bestSwap(int player);

    /**
     * The best swap where each member that leaves brings a refund, which is minus infinity if it may not leave. Besides
     * {@code fallback}, only members that serve some of the outsider's items need be looked at. The gain omits the refund.
     */
    Swap bestSwap(int player, int fallback, IntToDoubleFunction refund);

    /** Sets a level for each item: what its best member gives it, moved by {@code towardsSecond} (0 to 1) to the second. */
    void levels(double[] byItem, double towardsSecond);

    /** Sets the most that any player gives each item. */
    void ceilings(double[] byItem);

    /** How far apart the values are that members give an item, leaving aside any penalty for having none. */
    default double span(int item) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Prices the candidates at r(u) = Σ max(0, f(u, v) − λ(v)), less their costs. Where that would take more than about so
     * many steps, it may raise a λ. It may leave out candidates that the goal would not take anyway.
     */
    Prices price(double[] lambda, double steps);

    /** Sets, for each item, the summed shares of those players that give it more than its λ. */
    void countServers(double[] lambda, int[] players, double[] shares, double[] servers);

    /** The steps taken since this was last asked. */
    double takeSteps();
}
