package dev.clout.family.threshold;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Owen;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * v(C) counts the nodes that are in C, or whose arcs from C have weights that sum to their cutoff or more. A sum within
 * a relative 1e-10 of the cutoff reaches it. Without weights, every arc counts 1.
 *
 * <p>Game 5 of Michalak, Aadithya, Szczepański, Ravindran and Jennings, <i>Efficient Computation of the Shapley Value
 * for Game-Theoretic Network Centrality</i>, 2013.
 *
 * <p>Each node holds a weighted vote among its in-neighbours, which is #P-hard in
 * general. A vote is solved exactly in O(decision diagram × indegree) if its diagram is small, as it is for round
 * weights or up to 22 neighbours, and is sampled otherwise. The ranking is exact only if every vote is.
 */
public final class WeightedThresholdGame implements ConditionalGame, OwenGame, Assigning {
    private final PerNode cutoff;
    private final @Nullable PerNode nodeWeights;

    /** With each node's cutoff, which is 0 or more. Any group but the empty one wins a node whose cutoff is 0. */
    public WeightedThresholdGame(PerNode cutoff) {
        this(cutoff, null);
    }

    private WeightedThresholdGame(PerNode cutoff, @Nullable PerNode nodeWeights) {
        this.cutoff = cutoff;
        this.nodeWeights = nodeWeights;
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new WeightedThresholdGame(cutoff, weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        if (values.isEmpty()) {
            return List.of();
        }
        int n = graph.nodeCount();
        Votes votes = votes(graph, given);
        VoteBudget budget = VoteBudget.of(n, options);
        VoteJob.Sums sums = options.run("weighted votes", new VoteJob(votes, values, budget));
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < values.size(); value++) {
            double free = votes.free(values.get(value));
            double[] scores = new double[n];
            double[] errors = new double[n];
            for (int node = 0; node < n; node++) {
                scores[node] = sums.means[value].get(node) + free;
                errors[node] = Math.sqrt(sums.variances[value].get(node));
            }
            rankings.add(
                    sums.sampledVotes == 0
                            ? Ranking.exact(graph.names(), scores)
                            : Ranking.sampled(graph.names(), scores, errors)
                                    .withTypedNote(samplingNote(sums.sampledVotes, n, budget)));
        }
        return rankings;
    }

    private static Note samplingNote(int sampled, int n, VoteBudget budget) {
        return Note.info(
                Note.Kind.SAMPLING,
                "For " + sampled + " of " + Wording.count(n, "node")
                        + ", who tips them over the cutoff was estimated from " + budget.samples()
                        + " random orders of their neighbours"
                        + (budget.forced()
                                ? "."
                                : ", because their weights add up in too many ways to count. The rest is exact."));
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        VoteSweeps sweeps = new VoteSweeps(graph.out(), needs(graph), NodeWeights.of(nodeWeights, graph));
        return Owen.of(graph.names(), teams, sweeps, options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        double[] cutoffs = cutoffs(graph);
        Adjacency in = graph.in();
        NodeWeights weights = NodeWeights.of(nodeWeights, graph);
        double won = 0;
        for (int node = 0; node < cutoffs.length; node++) {
            double sum = 0;
            for (int arc = in.start(node); arc < in.end(node); arc++) {
                sum += group.get(in.neighbour(arc)) ? in.weight(arc) : 0;
            }
            won += group.get(node) || sum >= cutoffs[node] * Vote.QUOTA ? weights.of(node) : 0;
        }
        return Estimate.exact(group.isEmpty() ? 0 : won);
    }

    @Override
    public List<Part> parts(Graph graph, BitSet given, int node, Semivalue value, Options options) {
        Votes votes = votes(graph, given);
        VoteSolver solver = new VoteSolver(List.of(value), votes.players(), VoteBudget.of(graph.nodeCount(), options));
        List<Part> parts = new ArrayList<>();
        Adjacency out = graph.out();
        for (int arc = out.start(node) - 1; arc < out.end(node); arc++) {
            int target = arc < out.start(node) ? node : out.neighbour(arc);
            if (votes.need(target) > 0) {
                Vote vote = votes.of(target);
                String deed = target == node
                        ? "covering itself, which otherwise"
                        : "tipping " + graph.name(target) + ", which";
                parts.add(part(
                        deed + " needs a weight of " + Wording.number(votes.need(target)),
                        vote,
                        solver.solve(vote),
                        node,
                        votes.weights.of(target)));
            }
        }
        double free = votes.free(value);
        if (free != 0) {
            parts.add(new Part("winning the nodes of cutoff 0, by coming first (the same for every node)", free));
        }
        return parts;
    }

    private static Part part(String reason, Vote vote, VoteSolver.Shares shares, int node, double weight) {
        double amount = 0;
        for (int player = 0; player < vote.players(); player++) {
            amount += vote.node(player) == node ? shares.means()[0][player] : 0;
        }
        return new Part(shares.variances() == null ? reason : reason + " (sampled)", weight * amount);
    }

    private Votes votes(Graph graph, BitSet given) {
        return new Votes(graph.in(), cutoffs(graph), given, NodeWeights.of(nodeWeights, graph));
    }

    private double[] cutoffs(Graph graph) {
        if (graph.weights() == Weights.LENGTH) {
            throw new InputException(Note.error(
                            Note.Kind.INPUT,
                            "weighted-threshold adds up the strengths of ties, but these weights are lengths.")
                    .advising("Use ", Setting.WEIGHTS.is("strength"), ", or the game reach for distances."));
        }
        return cutoff.checked(
                graph, t -> t >= 0 && Double.isFinite(t), "a cutoff must be a finite number of 0 or more");
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return new ThresholdObjective(graph, needs(graph), NodeWeights.of(nodeWeights, graph));
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return Assignment.byArcs(graph, group, needs(graph), NodeWeights.of(nodeWeights, graph));
    }

    /** The least sums that count as reaching the cutoffs. */
    private double[] needs(Graph graph) {
        return Arrays.stream(cutoffs(graph)).map(each -> each * Vote.QUOTA).toArray();
    }
}
