package dev.clout.family.distance;

import dev.clout.family.context.Explainable.Breakdown;
import dev.clout.game.Part;
import dev.clout.game.Ranking;
import dev.clout.reduction.PayoffTables;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The scores of a {@link ClosenessGame} on one graph: what the balls around every node pay, summed or sampled. */
final class BallSums implements SourceKernels {
    static final String TASK = "Measuring distances";

    /** A sampled run pays exactly for the balls that each source finds within this many arcs. */
    static final int INNER_ARCS = 1000;

    /** The same without lengths, where a search scans far fewer arcs than it is allowed, and far faster. */
    private static final int INNER_ARCS_BY_LEVEL = 2000;

    private final RelabelledGraph relabelled;
    private final TruncatedDecay truncated;
    private final PayoffTables payoffTables;
    private final Options options;
    private final SourceSums sums;

    /** The searches for a graph with lengths; null without. */
    private final @Nullable Searches searches;

    /** What the given nodes are worth, before the size factor. */
    private final double givenSum;

    BallSums(
            RelabelledGraph relabelled,
            TruncatedDecay truncated,
            BitSet given,
            PayoffTables payoffTables,
            Options options) {
        this.relabelled = relabelled;
        this.truncated = truncated;
        this.payoffTables = payoffTables;
        this.options = options;
        givenSum = given.isEmpty() ? 0 : truncated.give(relabelled.out(), relabelled.labels(given));
        CompressedRows in = relabelled.in();
        int blockSize = in.hasLengths() ? SourceSums.singleSourcesPerBlock(relabelled) : MultiSourceBfs.SOURCES;
        sums = new SourceSums(relabelled, payoffTables.tables().length, blockSize, options);
        searches = in.hasLengths()
                ? new Searches(in, relabelled.out(), SourceSampler.expectedSources(options), truncated.widest())
                : null;
    }

    private Kernel.Factory kernels(TruncatedDecay decay, int watched) {
        return searches == null
                ? multiSource(FoldedGraph.whole(relabelled), decay, payoffTables, watched)
                : oneByOne(searches, decay, payoffTables);
    }

    private static Kernel.Factory oneByOne(Searches searches, TruncatedDecay truncated, PayoffTables payoffTables) {
        return () -> new BallKernel(searches.newSearch(), truncated, payoffTables);
    }

    List<Ranking> exact(List<String> names) {
        List<Ranking> rankings = new ArrayList<>();
        for (SourceSums.Sum sum :
                folded().orElseGet(() -> sums.overAll(TASK, kernels(truncated, MultiSourceKernel.ALL)))) {
            rankings.add(
                    Ranking.exact(names, sum.plus(toEveryone(rankings.size())).scores()));
        }
        return rankings;
    }

    /** The sums over a folded graph, where twins and leaves are alike in all that the game reads. */
    private Optional<List<SourceSums.Sum>> folded() {
        if (!FoldedGraph.suits(relabelled) || !truncated.isUniform()) {
            return Optional.empty();
        }
        FoldedGraph graph = FoldedGraph.of(relabelled);
        return SourceSums.ofFolded(relabelled, graph, payoffTables.tables().length, MultiSourceBfs.SOURCES, options)
                .attempt(
                        TASK,
                        graph.kept(relabelled.inClusters(MultiSourceBfs.SOURCES)),
                        multiSource(graph, truncated, payoffTables, MultiSourceKernel.ALL));
    }

    private static Kernel.Factory multiSource(
            FoldedGraph graph, TruncatedDecay truncated, PayoffTables payoffTables, int watched) {
        return () -> new MultiSourceKernel(graph, truncated, payoffTables, watched);
    }

    /** Sampled scores; none where the exact ones cost little more. */
    Optional<List<Ranking>> sample(List<String> names, UnaryOperator<Ranking> shown) {
        return new SourceSampler(sums, TASK, names, shown).sample(this);
    }

    @Override
    public double[] weights() {
        return truncated.weights();
    }

    @Override
    public Kernel.Factory drawn(EndWeights weights) {
        return kernels(truncated.withWeights(weights.source()), MultiSourceKernel.ALL);
    }

    @Override
    public int sourcesAtOnce() {
        return searches == null ? MultiSourceBfs.SOURCES : 1;
    }

    @Override
    public Kernel.Factory whole(EndWeights weights) {
        return drawn(weights);
    }

    @Override
    public int nearArcs() {
        return searches == null ? INNER_ARCS_BY_LEVEL : INNER_ARCS;
    }

    /** A source's smallest balls pay much to few nodes, which sampling would miss. */
    @Override
    public Kernel.Factory near(EndWeights weights, int sign) {
        return innerBalls(relabelled.in(), truncated.withWeights(weights.source()), payoffTables, sign);
    }

    /** The ranking and a node's parts under the first value, and its scores under the others. Sums ring by ring. */
    Breakdown breakdown(List<String> names, int node) {
        int label = relabelled.label(node);
        Kernel.Factory watching = kernels(truncated, label);
        double[] scores = new double[payoffTables.tables().length];
        Arrays.setAll(scores, this::toEveryone);
        List<Part> parts = new ArrayList<>();
        SourceSums.Sum all = SourceSums.Sum.toEveryone(names.size(), scores[0]);
        for (Ring ring : Ring.around(relabelled, label)) {
            List<SourceSums.Sum> ofRing = sums.over(TASK, ring.labels(), watching);
            Arrays.setAll(scores, value -> scores[value] + ofRing.get(value).score(node));
            all = all.plus(ofRing.get(0));
            if (ofRing.get(0).gain(node) != 0) {
                parts.add(new Part(ring.description(), ofRing.get(0).gain(node)));
            }
        }
        return new Breakdown(
                Ranking.exact(names, all.scores()),
                Part.withSizeEffect(parts, all.everyone()),
                Arrays.stream(scores).skip(1).boxed().toList());
    }

    private static Kernel.Factory innerBalls(
            CompressedRows in, TruncatedDecay truncated, PayoffTables payoffTables, int sign) {
        return () -> in.hasLengths()
                ? BallKernel.innerBalls(in, truncated, payoffTables, INNER_ARCS, sign)
                : new InnerLevelKernel(in, truncated, payoffTables, INNER_ARCS_BY_LEVEL, sign);
    }

    /** What every node gets under a value for the worth that the given nodes bring. */
    @Override
    public double toEveryone(int value) {
        return givenSum * payoffTables.tables()[value].always();
    }
}
