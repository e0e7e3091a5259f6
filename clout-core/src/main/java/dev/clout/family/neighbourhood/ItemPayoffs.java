package dev.clout.family.neighbourhood;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Part;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The items of a {@link NeighbourhoodGame} on one graph, and what each pays once the given nodes have joined. */
final class ItemPayoffs {
    private final NeighbourhoodGame game;
    private final Graph graph;
    private final Options options;
    private final int givenCount;
    private final NodeWeights weights;
    private final int[] indegrees;
    private final double[] parameters;

    /** The items that the given nodes win, or rule out. No in-neighbour can change them. */
    private final BitSet settled = new BitSet();

    /** For a settled item: its worth, and how that changes when its own node joins. */
    private final double[] held;

    private final double[] onJoining;

    ItemPayoffs(NeighbourhoodGame game, Graph graph, BitSet given, Options options) {
        this.game = game;
        this.options = options;
        this.graph = graph;
        givenCount = given.cardinality();
        weights = game.nodeWeights(graph);
        indegrees = NeighbourhoodGame.indegrees(graph, options);
        double[] whole = game.parameters(graph, indegrees);
        parameters = given.isEmpty() ? whole : whole.clone();
        held = new double[given.isEmpty() ? 0 : graph.nodeCount()];
        onJoining = new double[held.length];
        if (!given.isEmpty()) {
            settle(given);
        }
    }

    private void settle(BitSet given) {
        int[] met = NeighbourhoodGame.inNeighbours(graph, given);
        for (int v = 0; v < met.length; v++) {
            held[v] = game.worthOfItem(parameters[v], given.get(v), met[v]);
            if (held[v] != 0 || (given.get(v) && game.worthOfItem(parameters[v], true, indegrees[v]) == 0)) {
                settled.set(v);
                onJoining[v] = game.worthOfItem(parameters[v], true, met[v]) - held[v];
            } else {
                indegrees[v] -= met[v];
                parameters[v] = game.parameterAfter(parameters[v], met[v]);
            }
        }
    }

    Priced under(Semivalue value) {
        return new Priced(value);
    }

    /** What the items pay under one value. */
    final class Priced {
        private final NeighbourhoodGame.Prices prices;
        private double joining;
        private double joiningToEveryone;
        private double always;

        private Priced(Semivalue value) {
            prices = game.prices(value, graph.nodeCount(), givenCount);
            if (givenCount > 0) {
                Payoffs payoffs = new Payoffs(value, game.factor(), graph.nodeCount(), givenCount);
                joining = payoffs.member(1);
                joiningToEveryone = payoffs.everyone(1);
                always = payoffs.always();
            }
        }

        /** What v's item pays v. */
        double own(int v) {
            return weights.of(v) * (settled.get(v) ? onJoining[v] * joining : prices.own(indegrees[v], parameters[v]));
        }

        /** What v's item pays each of v's in-neighbours. */
        double neighbour(int v) {
            return indegrees[v] == 0 || settled.get(v)
                    ? 0
                    : weights.of(v) * prices.neighbour(indegrees[v], parameters[v]);
        }

        /** What all the items pay every node. */
        double everyone() {
            if (game.factor().equals(SizeFactor.one())) {
                return 0;
            }
            Tally sum = new Tally(1);
            NodeRanges.forEach(indegrees.length, options, (from, to) -> {
                Tally part = everyone(from, to);
                synchronized (sum) {
                    sum.absorb(part);
                }
            });
            return sum.get(0);
        }

        private Tally everyone(int from, int to) {
            Tally sum = new Tally(1);
            for (int v = from; v < to; v++) {
                double pay = settled.get(v)
                        ? held[v] * always + onJoining[v] * joiningToEveryone
                        : prices.everyone(indegrees[v], parameters[v]);
                sum.add(0, weights.of(v) * pay);
            }
            return sum;
        }

        /** Each node sums its own row, so no score depends on the threads. */
        double[] scores() {
            int n = indegrees.length;
            double[] offered = new double[n];
            NodeRanges.forEach(n, options, (from, to) -> {
                for (int v = from; v < to; v++) {
                    offered[v] = neighbour(v);
                }
            });
            double everyone = everyone();
            double[] scores = new double[n];
            NodeRanges.forEach(n, options, (from, to) -> {
                for (int u = from; u < to; u++) {
                    scores[u] = Payoffs.net(collect(u, offered) + everyone, own(u));
                }
            });
            return scores;
        }

        /** One of the {@link #scores}, from that node's row alone. */
        double score(int u) {
            Adjacency out = graph.out();
            double sum = 0;
            for (int arc = out.start(u); arc < out.end(u); arc++) {
                sum += neighbour(out.neighbour(arc));
            }
            return Payoffs.net(sum + everyone(), own(u));
        }

        private double collect(int u, double[] offered) {
            Adjacency out = graph.out();
            double sum = 0;
            for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
                sum += offered[out.neighbour(arc)];
            }
            return sum;
        }

        List<Part> parts(int node) {
            List<Part> parts = new ArrayList<>();
            Adjacency out = graph.out();
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                int v = out.neighbour(arc);
                if (!settled.get(v)) {
                    parts.add(new Part(game.neighbourPart(graph.name(v), indegrees[v], parameters[v]), neighbour(v)));
                }
            }
            if (own(node) != 0) {
                parts.add(0, new Part(game.ownPart(indegrees[node], parameters[node]), own(node)));
            } else if (parts.isEmpty()) {
                String reason = givenCount > 0
                        ? "the given nodes leave it nothing to win"
                        : game.ownPart(indegrees[node], parameters[node]);
                parts.add(new Part(reason, own(node)));
            }
            return Part.withSizeEffect(parts, everyone());
        }
    }
}
