package dev.clout;

import dev.clout.family.component.ConnectivityGame;
import dev.clout.family.component.GatekeeperGame;
import dev.clout.family.distance.ClosenessGame;
import dev.clout.family.distance.EccentricityGame;
import dev.clout.family.neighbourhood.CoverGame;
import dev.clout.family.neighbourhood.DegreeGame;
import dev.clout.family.neighbourhood.ThresholdGame;
import dev.clout.family.path.BetweennessGame;
import dev.clout.family.removal.RemovalGame;
import dev.clout.family.threshold.WeightedThresholdGame;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.SizeFactor;
import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The published games. N(C) is the set of out-neighbours of a group C, and d(C, v) the distance from C to v. Games on
 * distances use a graph's lengths, or 1/w for its strengths; games on neighbours ignore weights.
 */
public final class Games {
    private Games() {}

    /** |C ∪ N(C)|: the nodes in the group or one step from it. */
    public static Game fringe() {
        return new CoverGame(true);
    }

    /** |N(C)|, members included. Its Shapley value is the β-measure. */
    public static Game domination() {
        return new CoverGame(false);
    }

    /** The nodes in the group, or with at least {@code k} in-neighbours in it. */
    public static Game threshold(int k) {
        return threshold(PerNode.constant(k));
    }

    /** The nodes in the group, or with at least their own number of in-neighbours in it. */
    public static Game threshold(PerNode k) {
        return new ThresholdGame(k);
    }

    /** The nodes in the group, or whose arcs from it have strengths that sum to {@code cutoff} or more. */
    public static Game weightedThreshold(double cutoff) {
        return weightedThreshold(PerNode.constant(cutoff));
    }

    /** The nodes in the group, or whose arcs from it have strengths that sum to their own cutoff or more. */
    public static Game weightedThreshold(PerNode cutoff) {
        return new WeightedThresholdGame(cutoff);
    }

    /** |N(C) \ C|: the group's neighbours. */
    public static Game degree() {
        return degree(PerNode.constant(1), SizeFactor.one());
    }

    /** g(|C|) · Σ f(v) over the group's neighbours v. */
    public static Game degree(PerNode f, SizeFactor g) {
        return new DegreeGame(f, g);
    }

    /** Σ 1/indegree(v) over the group's neighbours v. */
    public static Game weightedDegree() {
        return new DegreeGame(null, SizeFactor.one());
    }

    /** The group's neighbours for each of its members. */
    public static Game impactFactor() {
        return degree(PerNode.constant(1), SizeFactor.perMember());
    }

    /** The group's neighbours as a share of the nodes outside it. */
    public static Game normalizedDegree() {
        return degree(PerNode.constant(1), SizeFactor.perOutsider());
    }

    /** The nodes v with d(C, v) ≤ {@code cutoff}. */
    public static Game reach(double cutoff) {
        return reach(PerNode.constant(cutoff));
    }

    /** The nodes v with d(C, v) at most their own cutoff. */
    public static Game reach(PerNode cutoff) {
        return ClosenessGame.reach(cutoff);
    }

    /** Σ 1/(1 + d(C, v)) over the nodes that the group reaches. */
    public static Game closeness() {
        return closeness(Decay.inverse());
    }

    /** Σ f(d(C, v)) over the nodes that the group reaches. */
    public static Game closeness(Decay f) {
        return closeness(f, SizeFactor.one());
    }

    /** g(|C|) · Σ f(d(C, v)) over the nodes that the group reaches. */
    public static Game closeness(Decay f, SizeFactor g) {
        return ClosenessGame.closeness(f, g);
    }

    /** Σ 1/d(C, v) over the nodes outside the group. */
    public static Game harmonic() {
        return closeness(Decay.reciprocal());
    }

    /** Σ d(C, v). Lower is more central. A group must reach every node that counts. */
    public static Game farness() {
        return ClosenessGame.farness(SizeFactor.one());
    }

    /** The mean of d(C, v) over the nodes outside the group. Lower is more central. */
    public static Game normalizedFarness() {
        return ClosenessGame.farness(SizeFactor.perOutsider());
    }

    /** The largest d(C, v): the worst distance. Lower is more central. Nodes of weight 0 are left out. */
    public static Game eccentricity() {
        return new EccentricityGame(null);
    }

    /** Over the pairs outside the group, the sum of the shares of their shortest paths that meet it. */
    public static Game betweenness() {
        return betweenness(Decay.none(), SizeFactor.one());
    }

    /** Betweenness with each pair's share times f of its distance, and the sum times g(|C|). */
    public static Game betweenness(Decay f, SizeFactor g) {
        return BetweennessGame.betweenness(f, g);
    }

    /** The number of shortest paths between nodes outside the group that meet it. */
    public static Game stress() {
        return stress(Decay.none(), SizeFactor.one());
    }

    /** Stress with each path times f of its length, and the sum times g(|C|). */
    public static Game stress(Decay f, SizeFactor g) {
        return BetweennessGame.stress(f, g);
    }

    /** Betweenness with each pair's share over its distance. */
    public static Game distanceScaledBetweenness() {
        return betweenness(Decay.reciprocal(), SizeFactor.one());
    }

    /** Betweenness over the number of pairs outside the group. */
    public static Game normalizedBetweenness() {
        return BetweennessGame.perOutsidePair();
    }

    /**
     * The expected spread under the independent cascade, with the graph's probabilities, or else 1/indegree.
     * {@link Influence} offers other models.
     */
    public static Influence influence() {
        return Influence.independentCascade(Probabilities.automatic());
    }

    /** The components left when the group is removed, for each node left. */
    public static Game gatekeeper() {
        return GatekeeperGame.COMPONENTS;
    }

    /** 1 / Σ size² over the components left when the group is removed. */
    public static Game gatekeeperBalance() {
        return GatekeeperGame.BALANCE;
    }

    /** The pairs of nodes that a path joins in the graph, but not once the group is removed. Direction is ignored. */
    public static Game disruption() {
        return RemovalGame.disruption();
    }

    /** How much smaller the largest component is without the group. Direction is ignored. */
    public static Game dismantling() {
        return RemovalGame.dismantling();
    }

    /** The expected cases averted when the group is immune, where every edge transmits with this probability. */
    public static Game outbreak(double probability) {
        return RemovalGame.outbreak(OptionalDouble.of(probability));
    }

    /** The same, on a graph whose weights are the probabilities. */
    public static Game outbreak() {
        return RemovalGame.outbreak(OptionalDouble.empty());
    }

    /** Σ W over the group's components. Its Shapley value is the Myerson value. */
    public static Game myerson(ConnectedWorth worth) {
        return ConnectivityGame.myerson(worth);
    }

    /** W if the group is connected, else 0. */
    public static Game connectivity(ConnectedWorth worth) {
        return ConnectivityGame.connectivity(worth);
    }

    /** 2(|C| − components of C). On a tree, its Shapley value is the degree. */
    public static Game attachment() {
        return ConnectivityGame.attachment();
    }

    /**
     * A game in which the named nodes S are in already: the others play v(C ∪ S) − v(S), and only they are ranked.
     * A game with a closed form stays exact, at its usual cost.
     */
    public static Game given(Game game, Collection<String> members) {
        if (game instanceof GivenGame earlier) {
            return given(
                    earlier.game(),
                    Stream.concat(earlier.members().stream(), members.stream()).toList());
        }
        return members.isEmpty() ? game : new GivenGame(game, List.copyOf(members));
    }
}
