package dev.clout.game.rules;

import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A marginal contribution net: v(C) sums the worths of the rules whose patterns C satisfies. The empty group is worth 0
 * even if it satisfies some, so {@code !a -> 1} pays every group without a, but for the empty one. Immutable.
 *
 * <p>Ieong and Shoham, <i>Marginal Contribution Nets: A Compact Representation Scheme for Coalitional Games</i>, 2005.
 *
 * <p>A rule on m players costs O(m) if it is basic, O(m² log m) if it names each player once
 * (Elkind et al. 2008), and otherwise O(m) for each node of its decision diagram (Aadithya et al. 2011). A diagram may
 * have 1,000,000 nodes and 2,000 players. A rule that is one {@code quota(...)} of up to 60 voters needs no diagram.
 * Every score is exact.
 */
public final class RuleGame {
    private final Map<String, Integer> numbers;
    private final List<String> players;
    private final List<Rule> rules;

    /** Takes over {@code numbers}, which lists the players in order. */
    RuleGame(Map<String, Integer> numbers, List<Rule> rules) {
        this.numbers = numbers;
        this.players = List.copyOf(numbers.keySet());
        this.rules = List.copyOf(rules);
        if (rules.stream().mapToDouble(rule -> Math.abs(rule.worth())).sum() > 1e300) {
            throw new InputException("the worths of the rules add up past 1e300. Scale them down.");
        }
    }

    /** Starts a game among these players. */
    public static Builder among(List<String> players) {
        return new Builder(players);
    }

    /**
     * Reads a rule file's text: a line {@code players a b c}, then lines such as {@code a & !(b | c) -> 5} or
     * {@code quota(3: 2 a, b, c) -> 1}.
     *
     * @param source what messages call the text, such as its file's name
     * @throws InputException naming the line, if the text is not a rule file
     */
    public static RuleGame parse(String text, String source) {
        return RuleText.read(text, source);
    }

    /**
     * The induced-subgraph game of Deng and Papadimitriou (1994): v(C) sums the weights of the edges, or arcs, that
     * have both ends in C. Without weights it counts them.
     */
    public static RuleGame inducedSubgraph(Graph graph) {
        Adjacency out = graph.out();
        List<Rule> rules = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                if (graph.isDirected() || node < out.neighbour(arc)) {
                    List<Pattern> ends =
                            List.of(new Pattern.Literal(node, true), new Pattern.Literal(out.neighbour(arc), true));
                    rules.add(new Rule(Pattern.join(true, ends), out.weight(arc), "an edge"));
                }
            }
        }
        return new RuleGame(numbered(graph.names()), rules);
    }

    private static Map<String, Integer> numbered(List<String> players) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (String player : players) {
            if (numbers.putIfAbsent(player, numbers.size()) != null) {
                throw new IllegalArgumentException("the player " + Spelling.quote(player) + " is listed twice");
            }
        }
        if (numbers.isEmpty()) {
            throw new IllegalArgumentException("a game needs at least one player");
        }
        return numbers;
    }

    /** The players, in the order that scores and payoffs follow. */
    public List<String> players() {
        return players;
    }

    /** v(C) for the group of these players. */
    public double worth(Collection<String> group) {
        BitSet members = new BitSet();
        for (String name : group) {
            Integer player = numbers.get(name);
            if (player == null) {
                throw new InputException(PatternParser.unknown(name, players));
            }
            members.set(player);
        }
        return members.isEmpty() ? 0 : sumOfRules(members);
    }

    /** What the rules give a group, even the empty one. */
    double sumOfRules(BitSet group) {
        Tally sum = new Tally(1);
        for (Rule rule : rules) {
            sum.add(0, rule.pattern().holds(group) ? rule.worth() : 0);
        }
        return sum.get(0);
    }

    List<Rule> rules() {
        return rules;
    }

    /** Scores every player, on all cores. */
    public Ranking rank(Semivalue value) {
        return rank(value, Options.defaults());
    }

    /**
     * Scores every player, with chosen threads or progress.
     *
     * @throws InputException naming a rule whose decision diagram is past the limit
     */
    public Ranking rank(Semivalue value, Options options) {
        int n = players.size();
        double ofEmpty = sumOfRules(new BitSet());
        // The game values the empty group at 0, so the first player to join also gains what the rules would give it.
        double forComingFirst = ofEmpty * value.sizeWeights(n)[0];
        Tally shares = shares(value, options);
        double[] scores = new double[n];
        Arrays.setAll(scores, player -> shares.get(player) + forComingFirst);
        Ranking ranking = Ranking.exact(players, scores);
        return ofEmpty == 0
                ? ranking
                : ranking.withNote("The empty group satisfies rules worth " + Wording.number(ofEmpty)
                        + ", but counts as 0, as in every game.");
    }

    private Tally shares(Semivalue value, Options options) {
        Map<Boolean, List<Rule>> byMethod = rules.stream()
                .collect(Collectors.partitioningBy(
                        rule -> rule.pattern() instanceof Quota quota && MeetInTheMiddle.beatsDiagram(quota, options)));
        Tally shares =
                options.run("rules", new RuleJob(byMethod.getOrDefault(false, List.of()), value, players.size()));
        for (Rule rule : byMethod.getOrDefault(true, List.of())) {
            Quota quota = (Quota) rule.pattern();
            double[] power = MeetInTheMiddle.shares(quota, value, players.size(), options);
            for (int i = 0; i < power.length; i++) {
                shares.add(quota.voters()[i], rule.worth() * power[i]);
            }
        }
        return shares;
    }

    /**
     * Builds the decision diagram of the whole game, which answers questions about its core.
     *
     * @throws InputException if the diagram is past the limit
     */
    public Core core() {
        return new Core(this);
    }

    @Override
    public String toString() {
        return Wording.count(players.size(), "player") + " and " + Wording.count(rules.size(), "rule");
    }

    /** Collects the rules of a game. */
    public static final class Builder {
        private final Map<String, Integer> numbers;
        private final List<Rule> rules = new ArrayList<>();

        private Builder(List<String> players) {
            numbers = numbered(players);
        }

        /**
         * Adds {@code worth} to the groups that satisfy a pattern, written as in a rule file.
         *
         * @throws InputException if the pattern cannot be read
         */
        public Builder rule(String pattern, double worth) {
            if (!Double.isFinite(worth)) {
                throw new IllegalArgumentException("a rule's worth must be finite, not " + worth);
            }
            Tokens tokens = new Tokens(pattern, "rule " + (rules.size() + 1));
            Pattern read = PatternParser.read(tokens, numbers);
            if (!tokens.atEnd()) {
                throw tokens.unexpected("& or |");
            }
            rules.add(new Rule(read, worth, tokens.place()));
            return this;
        }

        public RuleGame build() {
            return new RuleGame(numbers, rules);
        }
    }
}
