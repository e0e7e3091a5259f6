package dev.clout.family.removal;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import dev.clout.search.Workers;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * An outbreak in which only a few players, the core, may join the given ones. Its worths are those of the whole game on
 * the same live graphs, but far cheaper, because each graph is contracted. The sites outside the core always stay, so each
 * component of theirs is one clump. A clump beside no core site counts a constant. One beside a single core site becomes
 * part of it, and counts by itself only when that is removed. The other clumps become sites, numbered after the core.
 */
final class OutbreakCore implements Objective {
    private static final int MOST_BLOCKS = 16;

    private final Percolation model;
    private final LiveGraphs worlds;

    /** Ascending players. */
    private final int[] core;

    private final Contracted[] graphs;
    private final int blocks;
    private final double passSteps;

    /** By place in the core, what the clumps that are part of a site count without it; then what those beside none do. */
    private final double[] kept;

    private final ConcurrentLinkedQueue<CutSearch> idle = new ConcurrentLinkedQueue<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Contracted(CompressedRows rows, double[] a, double[] b) {}

    OutbreakCore(Percolation model, LiveGraphs worlds, BitSet given, int[] core, Options options) {
        this.model = model;
        this.worlds = worlds;
        this.core = core;
        graphs = new Contracted[worlds.count()];
        blocks = Math.min(MOST_BLOCKS, graphs.length);
        double[][] byBlock = new double[blocks][core.length + 1];
        new Workers<>(() -> new Contraction(given), options).forEach(blocks, (contraction, block) -> {
            for (int world = block; world < graphs.length; world += blocks) {
                graphs[world] = contraction.of(worlds.graph(world), worlds.factor(world), byBlock[block]);
            }
        });
        kept = sum(byBlock);
        passSteps = Arrays.stream(graphs)
                .mapToDouble(graph -> 2.0 * graph.a.length + graph.rows.arcCount())
                .sum();
    }

    private static double[] sum(double[][] byBlock) {
        double[] sums = new double[byBlock[0].length];
        for (double[] part : byBlock) {
            Arrays.setAll(sums, i -> sums[i] + part[i]);
        }
        return sums;
    }

    @Override
    public double worth(BitSet group, Options options) {
        int[] removed = placesOf(group);
        double left = pass(removed, options)[core.length] + kept[core.length];
        return 0 - (left + Arrays.stream(removed).mapToDouble(i -> kept[i]).sum());
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return netOfKept(pass(placesOf(group), options), outsiders);
    }

    /** What the group would lose with each of these members. */
    double[] losses(BitSet group, int[] members, Options options) {
        int[] removed = placesOf(group);
        double[][] byBlock = new double[blocks][core.length];
        int most = Arrays.stream(graphs).mapToInt(graph -> graph.a.length).max().orElseThrow();
        new Workers<>(() -> new Returns(most), options).forEach(blocks, (returns, block) -> {
            for (int world = block; world < graphs.length; world += blocks) {
                returns.add(graphs[world], removed, worlds.factor(world), byBlock[block]);
            }
        });
        return netOfKept(sum(byBlock), members);
    }

    private double[] netOfKept(double[] byPlace, int[] players) {
        return Arrays.stream(players)
                .map(player -> Arrays.binarySearch(core, player))
                .mapToDouble(place -> byPlace[place] - kept[place])
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return 500 + 2.5 * passSteps;
    }

    private int[] placesOf(BitSet group) {
        return IntStream.range(0, core.length).filter(i -> group.get(core[i])).toArray();
    }

    /** By place in the core, what would be lost with a site; then what the sites that are left count. */
    private double[] pass(int[] removed, Options options) {
        double[][] byBlock = new double[blocks][core.length + 1];
        new Workers<>(() -> new CutSearch(model), idle, options).forEach(blocks, (cuts, block) -> {
            for (int world = block; world < graphs.length; world += blocks) {
                add(graphs[world], removed, worlds.factor(world), cuts, byBlock[block]);
            }
        });
        return sum(byBlock);
    }

    private void add(Contracted graph, int[] removed, double factor, CutSearch cuts, double[] sums) {
        cuts.reset(graph.a, graph.b, removed);
        for (int root = 0; root < graph.a.length; root++) {
            if (cuts.isNew(root) && graph.rows.degree(root) == 0) {
                // Only a core site can be alone, and most are where edges play.
                double own = factor * graph.a[root] * graph.b[root];
                sums[root] += own;
                sums[core.length] += own;
            } else if (cuts.isNew(root)) {
                for (int i = cuts.search(graph.rows, root) - 1; i >= 0; i--) {
                    if (cuts.reached[i] < core.length) {
                        sums[cuts.reached[i]] += factor * cuts.pairsLost(cuts.reached[i], root);
                    }
                }
                sums[core.length] += factor * cuts.weight(root) * cuts.secondWeight(root);
            }
        }
    }

    /** Finds what each removed site would add if it alone came back. One thread's scratch space. */
    private final class Returns {
        private static final int NONE = -1;

        private final CutSearch cuts = new CutSearch(model);

        /** By site, the root of its component; and by root, the last removed site that was beside it. */
        private final int[] rootOf;

        private final int[] metBy;

        Returns(int sites) {
            rootOf = new int[sites];
            metBy = new int[sites];
        }

        void add(Contracted graph, int[] removed, double factor, double[] sums) {
            cuts.reset(graph.a, graph.b, removed);
            Arrays.fill(rootOf, 0, graph.a.length, NONE);
            for (int site : removed) {
                double a = graph.a[site];
                double b = graph.b[site];
                double added = a * b;
                for (int arc = graph.rows.start(site); arc < graph.rows.end(site); arc++) {
                    int next = graph.rows.neighbour(arc);
                    for (int i = cuts.isNew(next) ? cuts.search(graph.rows, next) - 1 : -1; i >= 0; i--) {
                        rootOf[cuts.reached[i]] = next;
                        metBy[next] = NONE;
                    }
                    int root = rootOf[next];
                    if (root != NONE && metBy[root] != site) {
                        metBy[root] = site;
                        added += a * cuts.secondWeight(root) + b * cuts.weight(root);
                        a += cuts.weight(root);
                        b += cuts.secondWeight(root);
                    }
                }
                sums[site] += factor * added;
            }
        }
    }

    /** One thread's scratch space. */
    private final class Contraction {
        private static final int OUTSIDE = -1;
        private static final int GIVEN = -2;

        /** By site, its place in the core, or one of the two above. */
        private final int[] placeOf = new int[model.sites];

        private final boolean[] isSeen = new boolean[model.sites];
        private final int[] queue = new int[model.sites];
        private final double[] a = new double[model.sites];
        private final double[] b = new double[model.sites];

        /** The rows of the clumps that become sites, one after another, and where each ends. */
        private final IntArrayList beside = new IntArrayList();

        private final IntArrayList ends = new IntArrayList();

        /** By place in the core, the first site of the last clump that was beside it. */
        private final int[] metBy = new int[core.length];

        Contraction(BitSet given) {
            Arrays.fill(placeOf, OUTSIDE);
            given.stream().forEach(player -> placeOf[model.firstPlayer + player] = GIVEN);
            for (int place = 0; place < core.length; place++) {
                placeOf[model.firstPlayer + core[place]] = place;
            }
        }

        Contracted of(CompressedRows rows, double factor, double[] kept) {
            Arrays.fill(isSeen, false);
            Arrays.fill(metBy, -1);
            beside.clear();
            ends.clear();
            for (int place = 0; place < core.length; place++) {
                a[place] = model.a[model.firstPlayer + core[place]];
                b[place] = model.b[model.firstPlayer + core[place]];
            }
            // Where edges play, each that is live is reached from a node.
            for (int site = 0; site < (model.firstPlayer == 0 ? model.sites : model.firstPlayer); site++) {
                if (placeOf[site] == OUTSIDE && !isSeen[site]) {
                    addClump(rows, site, factor, kept);
                }
            }
            int count = core.length + ends.size();
            return new Contracted(link(rows, count), Arrays.copyOf(a, count), Arrays.copyOf(b, count));
        }

        private void addClump(CompressedRows rows, int first, double factor, double[] kept) {
            int from = beside.size();
            double sumA = 0;
            double sumB = 0;
            queue[0] = first;
            isSeen[first] = true;
            for (int head = 0, tail = 1; head < tail; head++) {
                int site = queue[head];
                sumA += model.a[site];
                sumB += model.b[site];
                for (int arc = rows.start[site], end = rows.start[site + 1]; arc < end; arc++) {
                    int next = rows.target[arc];
                    int place = placeOf[next];
                    if (place == OUTSIDE && !isSeen[next]) {
                        isSeen[next] = true;
                        queue[tail++] = next;
                    } else if (place >= 0 && metBy[place] != first) {
                        metBy[place] = first;
                        beside.add(place);
                    }
                }
            }
            if (beside.size() == from) {
                kept[core.length] += factor * sumA * sumB;
            } else if (beside.size() == from + 1) {
                int place = beside.popInt();
                a[place] += sumA;
                b[place] += sumB;
                kept[place] += factor * sumA * sumB;
            } else {
                a[core.length + ends.size()] = sumA;
                b[core.length + ends.size()] = sumB;
                ends.add(beside.size());
            }
        }

        /** The arcs within the core, and both ways between it and the clumps. */
        private CompressedRows link(CompressedRows rows, int count) {
            int[] start = new int[count + 1];
            for (int i = 0; i < beside.size(); i++) {
                start[beside.getInt(i)]++;
            }
            for (int place = 0; place < core.length; place++) {
                int site = model.firstPlayer + core[place];
                for (int arc = rows.start[site]; arc < rows.start[site + 1]; arc++) {
                    start[place] += placeOf[rows.target[arc]] >= 0 ? 1 : 0;
                }
                start[place] += place == 0 ? 0 : start[place - 1];
            }
            int coreArcs = start[core.length - 1];
            int[] target = new int[coreArcs + beside.size()];
            beside.getElements(0, target, coreArcs, beside.size());
            start[core.length] = coreArcs;
            for (int clump = 0, i = 0; clump < ends.size(); clump++) {
                start[core.length + clump + 1] = coreArcs + ends.getInt(clump);
                for (; i < ends.getInt(clump); i++) {
                    target[--start[beside.getInt(i)]] = core.length + clump;
                }
            }
            for (int place = 0; place < core.length; place++) {
                int site = model.firstPlayer + core[place];
                for (int arc = rows.start[site]; arc < rows.start[site + 1]; arc++) {
                    if (placeOf[rows.target[arc]] >= 0) {
                        target[--start[place]] = placeOf[rows.target[arc]];
                    }
                }
            }
            return new CompressedRows(start, target);
        }
    }
}
