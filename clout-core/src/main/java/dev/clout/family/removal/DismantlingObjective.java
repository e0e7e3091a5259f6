package dev.clout.family.removal;

import dev.clout.run.Options;
import dev.clout.search.Allowance;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.search.critical.Dismantling;
import dev.clout.search.critical.Network;
import dev.clout.search.critical.Remains;
import dev.clout.search.critical.WallSearch;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/** Dismantling for the search. Annealing finds many small pieces, and minimum cuts find a few large ones. */
final class DismantlingObjective extends RemovalObjective {
    DismantlingObjective(Percolation model, Problem problem, Options options) {
        super(model, problem, options);
    }

    @Override
    int[] choose(Problem problem, double most, Options options) {
        Allowance allowance = Allowance.of(problem);
        Network network = network(problem, allowance);
        int[] annealed = Dismantling.smallestPieces(network, allowance.amount(), options);
        int[] start = sites(fitted(problem, annealed, options));
        int[] cut = WallSearch.within(network, Remains.LARGEST_PIECE, start, allowance.amount(), options);
        return SwapSearch.polishing(this, problem, most, options).fromGreedy(fitted(problem, cut, options));
    }

    /** A target is a limit on the weight of every piece. */
    @Override
    public Solution cheapest(Problem problem, Options options) {
        Network network = network(problem, Allowance.ofMoney(problem));
        double limit = -problem.target().getAsDouble();
        int[] annealed = Dismantling.cheapest(network, limit, options);
        int[] start = sites(Roster.of(problem, players(annealed)).members());
        int[] found = players(WallSearch.cheapest(network, Remains.LARGEST_PIECE, start, limit, options));
        boolean fits = found.length > 0 && Roster.of(problem, found).size() == found.length;
        return fits && problem.isMet(worth(problem.with(found), options))
                ? Solution.of(found)
                : super.cheapest(problem.withStart(found), options);
    }

    /** Most members gain nothing alone, so the order is that in which they would come back, reversed. */
    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        PairCounter pieces = new PairCounter(model);
        CompressedRows rows = worlds.graph(0);
        pieces.startWithout(rows, problem.with(members));
        double[] joined = new double[model.players];
        IntHeapPriorityQueue waiting = new IntHeapPriorityQueue(
                members.clone(),
                (a, b) -> joined[a] == joined[b] ? Integer.compare(b, a) : Double.compare(joined[a], joined[b]));
        int[] order = new int[members.length];
        // The piece that a member would make only grows, so a member needs a second look only when its old piece is the
        // smallest.
        for (int place = order.length; place > 0; ) {
            int member = waiting.dequeueInt();
            pieces.wouldAdd(rows, member);
            if (pieces.joined > joined[member]) {
                joined[member] = pieces.joined;
                waiting.enqueue(member);
            } else {
                pieces.putBack(rows, member);
                order[--place] = member;
            }
        }
        return order;
    }

    @Override
    String summary(Losses losses) {
        return "Largest piece: " + change(losses);
    }
}
