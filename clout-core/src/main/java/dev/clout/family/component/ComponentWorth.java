package dev.clout.family.component;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Sweeps;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.ConnectedWorth.SizeFunction;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.game.Worth;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The methods that go with each kind of {@link ConnectedWorth}. That interface only describes a worth, because it is
 * exported and these methods are not. {@link #of} is the one place that tells its kinds apart.
 */
interface ComponentWorth {
    static ComponentWorth of(ConnectedWorth worth) {
        if (worth instanceof ConnectedWorth.BySize sized) {
            return new BySize(sized.function());
        }
        if (worth instanceof ConnectedWorth.Any any) {
            return new Any(any.worth());
        }
        if (worth instanceof ConnectedWorth.NodeWeight) {
            return new NodeSum(null);
        }
        return new EdgeSum(worth instanceof ConnectedWorth.EdgeWeight);
    }

    default boolean usesEdgeWeights() {
        return false;
    }

    /** This worth with these weights; empty if it has no use for them. */
    default Optional<ComponentWorth> withNodeWeights(PerNode weights) {
        return Optional.empty();
    }

    /** The rankings in Myerson's game, if a closed form gives them. */
    default Optional<List<Ranking>> myersonRankings(
            Graph graph, BitSet given, List<Semivalue> values, Options options) {
        return Optional.empty();
    }

    /** The Owen value of Myerson's game, if a closed form gives it. */
    default Optional<OwenValue> myersonOwen(Graph graph, Teams teams, Options options) {
        return Optional.empty();
    }

    /** The game as a rule that union-find can keep up to date as nodes join, if it is one. */
    Optional<ConnectedRule> asRule(Graph graph, Pay pay);

    /** v(C), computed from scratch for each group. */
    Worth asFunction(Graph graph, Pay pay);

    /** The exact method, which lists the connected subgraphs. */
    Enumeration enumeration(Graph graph, Pay pay);

    /** For sampling a semivalue. */
    Marginals marginals(Graph graph, Pay pay);

    /** For sampling orders that are not all equally likely, as the Owen value does. */
    Sweeps sweeps(Graph graph, Pay pay);

    /** A worth that needs only a component's size and load, and not its members. */
    interface Incremental extends ComponentWorth {
        ConnectedRule rule(Graph graph, Pay pay);

        @Override
        default Optional<ConnectedRule> asRule(Graph graph, Pay pay) {
            return Optional.of(rule(graph, pay));
        }

        @Override
        default Worth asFunction(Graph graph, Pay pay) {
            return rule(graph, pay).asFunction();
        }

        @Override
        default Marginals marginals(Graph graph, Pay pay) {
            ConnectedRule rule = rule(graph, pay);
            return new ComponentMarginals(rule.rows(), rule);
        }

        @Override
        default Sweeps sweeps(Graph graph, Pay pay) {
            ConnectedRule rule = rule(graph, pay);
            return ComponentMarginals.forAnyOrder(rule.rows(), rule);
        }
    }

    /** A function of the number of nodes. */
    record BySize(SizeFunction function) implements Incremental {
        @Override
        public ConnectedRule rule(Graph graph, Pay pay) {
            return new ConnectedRule.BySize(pay, Multigraph.of(graph), function);
        }

        @Override
        public Enumeration enumeration(Graph graph, Pay pay) {
            return Enumeration.bySize(graph, pay, function::of);
        }
    }

    /** The number of edges inside, or the sum of their strengths. */
    record EdgeSum(boolean usesEdgeWeights) implements Incremental {
        @Override
        public ConnectedRule rule(Graph graph, Pay pay) {
            return new ConnectedRule.ByLoad(
                    pay,
                    Multigraph.of(counted(graph), usesEdgeWeights),
                    NodeWeights.NONE,
                    graph.isDirected(),
                    !usesEdgeWeights);
        }

        @Override
        public Enumeration enumeration(Graph graph, Pay pay) {
            return Enumeration.byEdges(counted(graph), pay);
        }

        /** A count of edges is sampled if samples are asked for. A sum of strengths never is. */
        @Override
        public Optional<List<Ranking>> myersonRankings(
                Graph graph, BitSet given, List<Semivalue> values, Options options) {
            if (!usesEdgeWeights && options.samples().isPresent()) {
                return Optional.empty();
            }
            Graph counted = counted(graph);
            return Optional.of(values.stream()
                    .map(value -> MyersonSums.ofEdges(counted, given, value))
                    .toList());
        }

        /** Whatever the teams, either end of an edge is as likely to come last, so this is the Shapley value. */
        @Override
        public Optional<OwenValue> myersonOwen(Graph graph, Teams teams, Options options) {
            return myersonRankings(graph, teams.given(), List.of(Semivalue.shapley()), options)
                    .map(shapley ->
                            OwenValue.exact(graph.names(), teams, shapley.get(0).scores()));
        }

        /** The graph in which each edge weighs as much as this worth counts it. */
        private Graph counted(Graph graph) {
            if (!usesEdgeWeights) {
                return graph.unweighted();
            }
            if (graph.weights() != Weights.STRENGTH) {
                throw new UsageException(Note.error(
                                Note.Kind.USAGE,
                                Setting.WORTH.is("edge-weight"),
                                " adds up the strengths of ties, so it needs ",
                                Setting.WEIGHTS.is("strength"),
                                ".")
                        .advising("To count the edges instead, use ", Setting.WORTH.is("edges"), "."));
            }
            return graph;
        }
    }

    /** The sum of the nodes' weights, which are null until the game is given some. */
    record NodeSum(@Nullable PerNode weights) implements Incremental {
        @Override
        public Optional<ComponentWorth> withNodeWeights(PerNode weights) {
            return Optional.of(new NodeSum(weights));
        }

        @Override
        public ConnectedRule rule(Graph graph, Pay pay) {
            return new ConnectedRule.ByLoad(
                    pay, Multigraph.of(graph), NodeWeights.of(required(), graph), graph.isDirected(), false);
        }

        @Override
        public Enumeration enumeration(Graph graph, Pay pay) {
            return Enumeration.byNodes(graph, pay, rule(graph, pay)::nodeLoad);
        }

        @Override
        public Optional<List<Ranking>> myersonRankings(
                Graph graph, BitSet given, List<Semivalue> values, Options options) {
            return Optional.of(MyersonSums.ofNodes(graph, required(), given, values, options));
        }

        @Override
        public Optional<OwenValue> myersonOwen(Graph graph, Teams teams, Options options) {
            return Optional.of(MyersonSums.ofNodes(graph, required(), teams, options));
        }

        private PerNode required() {
            if (weights == null) {
                throw new UsageException(Note.error(
                        Note.Kind.USAGE,
                        Setting.WORTH.is("node-weight"),
                        " needs ",
                        Setting.NODE_WEIGHT.is("ATTRIBUTE"),
                        ", the node attribute that holds the weights."));
            }
            return weights;
        }
    }

    /** Any function of a component's members. */
    record Any(Worth worth) implements ComponentWorth {
        @Override
        public Optional<ConnectedRule> asRule(Graph graph, Pay pay) {
            return Optional.empty();
        }

        @Override
        public Worth asFunction(Graph graph, Pay pay) {
            return marginals(graph, pay)::worthOf;
        }

        @Override
        public Enumeration enumeration(Graph graph, Pay pay) {
            return Enumeration.of(graph, pay, worth);
        }

        @Override
        public WorthMarginals marginals(Graph graph, Pay pay) {
            return new WorthMarginals(Multigraph.of(graph), pay, worth);
        }

        @Override
        public Sweeps sweeps(Graph graph, Pay pay) {
            return marginals(graph, pay);
        }
    }
}
