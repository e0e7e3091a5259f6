package dev.clout.game.rules;

import dev.clout.family.diagram.OverlapChances;
import dev.clout.game.rules.Pattern.Junction;
import dev.clout.game.rules.Pattern.Literal;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.value.Semivalue;
import java.util.List;

/** Sums each player's share of each rule. Semivalues are linear, so a rule is solved alone, on the players it names. */
final class RuleJob implements Job<Tally> {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BLOCKS = 256;
    private static final String FEWER_REPEATS =
            "Split it into rules that exclude each other, or list related players side by side.";
    private static final String FEWER_SUMS = "Round the votes to fewer digits. A rule that is one quota of up to "
            + MeetInTheMiddle.MOST_VOTERS + " voters has no such limit.";

    private final List<Rule> rules;
    private final Semivalue value;
    private final int n;

    RuleJob(List<Rule> rules, Semivalue value, int n) {
        this.rules = rules;
        this.value = value;
        this.n = n;
    }

    @Override
    public int blocks() {
        return Math.min(MOST_BLOCKS, rules.size());
    }

    @Override
    public Worker<Tally> newWorker() {
        return new Solver();
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }

    private final class Solver implements Worker<Tally> {
        private final OverlapChances overlaps = new OverlapChances(List.of(value), n);
        private final Tally scores = new Tally(n);

        @Override
        public void run(int block) {
            for (int i = block; i < rules.size(); i += blocks()) {
                solve(rules.get(i));
            }
        }

        private void solve(Rule rule) {
            Pattern pattern = rule.pattern();
            int[] players = pattern.players();
            if (pattern.hasQuota() || players.length < pattern.length()) {
                payOnDiagram(
                        rule,
                        Nodes.inEitherOrder(
                                players.length,
                                () -> players,
                                nodes -> new Layers(nodes, nodes.condition(pattern)),
                                rule.place()
                                        + (pattern.hasQuota() ? ": this rule" : ": this rule repeats players, so it"),
                                pattern.hasQuota() ? FEWER_SUMS : FEWER_REPEATS));
            } else if (!(pattern instanceof Junction junction)) {
                payBasic(rule, List.of(pattern), true);
            } else if (junction.operands().size() == players.length) {
                payBasic(rule, junction.operands(), junction.all());
            } else {
                Nodes nodes = new Nodes(players);
                payOnDiagram(rule, new Layers(nodes, nodes.readOnce(pattern, Nodes.TRUE, Nodes.FALSE)));
            }
        }

        /** A closed form for an AND or an OR of literals. A player matters only if all the other literals are true, for AND, or false, for OR. */
        private void payBasic(Rule rule, List<Pattern> literals, boolean all) {
            int wanted = 0;
            for (Pattern literal : literals) {
                wanted += ((Literal) literal).present() == all ? 1 : 0;
            }
            int others = literals.size() - 1;
            double ifWanted = wanted == 0 ? 0 : arrangementChance(others, wanted - 1);
            double ifUnwanted = wanted > others ? 0 : arrangementChance(others, wanted);
            for (Pattern pattern : literals) {
                Literal literal = (Literal) pattern;
                double chance = literal.present() == all ? ifWanted : ifUnwanted;
                scores.add(literal.player(), rule.worth() * (literal.present() ? chance : -chance));
            }
        }

        /** The chance that, of some others, the group holds a given set of {@code present} and no more. */
        private double arrangementChance(int others, int present) {
            double chance = overlaps.among(others, present + 1)[0][present];
            for (int i = 0; i < Math.min(present, others - present); i++) {
                chance *= (i + 1.0) / (others - i);
            }
            return chance;
        }

        private void payOnDiagram(Rule rule, Layers layers) {
            int players = layers.players.length;
            double[] shares = layers.asGame().shares(overlaps.among(players - 1, players), players)[0];
            for (int level = 0; level < players; level++) {
                scores.add(layers.players[level], rule.worth() * shares[level]);
            }
        }

        @Override
        public Tally result() {
            return scores;
        }
    }
}
