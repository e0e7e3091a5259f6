package dev.clout.game.rules;

import dev.clout.family.diagram.Diagram;
import dev.clout.family.diagram.QuotaDiagram;
import dev.clout.game.rules.Pattern.Junction;
import dev.clout.game.rules.Pattern.Literal;
import dev.clout.graph.InputException;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHash;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The shared nodes of reduced, ordered decision diagrams. A node asks about the player of its level, and stands for
 * {@code present ? gain + with : without}. A condition has no gains, and ends in FALSE or TRUE. A sum of worths ends
 * in FALSE, as 0, and carries the worths as gains, so that groups which differ only in their worth so far share a node.
 */
final class Nodes {
    static final int FALSE = 0;
    static final int TRUE = 1;

    /** A limit on memory: the most nodes in a diagram, and the most pairs of nodes remembered in combining two. */
    static final int MOST_NODES = 1_000_000;

    /** Combining diagrams recurses once for each level. */
    static final int MOST_LEVELS = 2_000;

    private enum Operation {
        AND,
        OR,
        ADD
    }

    private final int[] order;
    private final Int2IntMap levelOf = new Int2IntOpenHashMap();
    private final IntArrayList levels = new IntArrayList();
    private final IntArrayList withouts = new IntArrayList();
    private final IntArrayList withs = new IntArrayList();
    private final DoubleArrayList gains = new DoubleArrayList();
    private final Int2IntMap unique = new Int2IntOpenCustomHashMap(new SameFields());

    /** Thrown when a diagram outgrows its limit. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** With the players in this order, from the root down. */
    Nodes(int[] order) {
        this.order = order;
        for (int level = 0; level < order.length; level++) {
            levelOf.put(order[level], level);
        }
        append(order.length, FALSE, FALSE, 0);
        append(order.length, TRUE, TRUE, 0);
    }

    /**
     * Builds with the players in the order given, and if that grows too large, in the order of the game.
     *
     * @param subject what is built, to start a message
     * @param advice what to try if it cannot be
     */
    static <T> T inEitherOrder(
            int players, Supplier<int[]> firstOrder, Function<Nodes, T> builder, String subject, String advice) {
        if (players > MOST_LEVELS) {
            throw new InputException(subject + " is too large to solve: it ties together " + players
                    + " players, and the limit is " + MOST_LEVELS + ". " + advice);
        }
        int[] order = firstOrder.get();
        int[] declared = order.clone();
        Arrays.sort(declared);
        TooLarge failure = new TooLarge();
        for (int[] tried : Arrays.equals(order, declared) ? List.of(order) : List.of(order, declared)) {
            try {
                return builder.apply(new Nodes(tried));
            } catch (TooLarge e) {
                failure = e;
            }
        }
        throw new InputException(
                subject + " is too large to solve: it has more than " + MOST_NODES + " cases to tell apart. " + advice,
                failure);
    }

    /** The players by level. */
    int[] order() {
        return order;
    }

    private int levelOf(int player) {
        return levelOf.get(player);
    }

    int level(int node) {
        return levels.getInt(node);
    }

    /** Where a node leads when the player of {@code level}, which is not below it, is absent. */
    int without(int node, int level) {
        return level(node) == level ? withouts.getInt(node) : node;
    }

    int with(int node, int level) {
        return level(node) == level ? withs.getInt(node) : node;
    }

    double gain(int node, int level) {
        return level(node) == level ? gains.getDouble(node) : 0;
    }

    /** The diagram of a pattern that has no quota and names each player once, in the order of the levels. It has one node for each player, and ends in {@code ifTrue} or {@code ifFalse}. */
    int readOnce(Pattern pattern, int ifTrue, int ifFalse) {
        if (pattern instanceof Literal literal) {
            int level = levelOf(literal.player());
            return literal.present() ? node(level, ifFalse, ifTrue, 0) : node(level, ifTrue, ifFalse, 0);
        }
        Junction junction = (Junction) pattern;
        int rest = junction.all() ? ifTrue : ifFalse;
        for (int i = junction.operands().size() - 1; i >= 0; i--) {
            Pattern operand = junction.operands().get(i);
            rest = junction.all() ? readOnce(operand, rest, ifFalse) : readOnce(operand, ifTrue, rest);
        }
        return rest;
    }

    /** The diagram of any pattern. */
    int condition(Pattern pattern) {
        if (pattern instanceof Quota quota) {
            return weightedVote(quota);
        }
        if (!(pattern instanceof Junction junction)) {
            return readOnce(pattern, TRUE, FALSE);
        }
        int[] operands = new int[junction.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = condition(junction.operands().get(i));
        }
        return fold(junction.all() ? Operation.AND : Operation.OR, operands);
    }

    /** Builds the quota's own diagram with its voters in this order, and copies it here from the last layer up. */
    private int weightedVote(Quota quota) {
        int[] voters = quota.voters();
        int[] byLevel = IntStream.range(0, voters.length).toArray();
        IntArrays.stableSort(byLevel, (a, b) -> levelOf(voters[a]) - levelOf(voters[b]));
        long[] votes = IntStream.of(byLevel).mapToLong(i -> quota.votes()[i]).toArray();
        // A layer may have two nodes at which the vote is already decided. They become FALSE and TRUE, and do not
        // count.
        Diagram diagram = QuotaDiagram.of(votes, quota.quota(), MOST_NODES + 2 * votes.length);
        if (diagram == null) {
            throw new TooLarge();
        }
        int[] copies = new int[diagram.width(votes.length)];
        Arrays.setAll(copies, end -> (end == QuotaDiagram.REACHED) == quota.met() ? TRUE : FALSE);
        for (int layer = votes.length - 1; layer >= 0; layer--) {
            int level = levelOf(voters[byLevel[layer]]);
            int[] below = copies;
            copies = new int[diagram.width(layer)];
            for (int i = 0; i < copies.length; i++) {
                copies[i] = node(level, below[diagram.next(layer, i, false)], below[diagram.next(layer, i, true)], 0);
            }
        }
        return copies[0];
    }

    /** What the rules give a group, less what they give the empty one. */
    int sum(List<Rule> rules) {
        int[] terms = new int[rules.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = priced(condition(rules.get(i).pattern()), rules.get(i).worth(), new Int2IntOpenHashMap());
        }
        return terms.length == 0 ? FALSE : fold(Operation.ADD, terms);
    }

    /** Turns a condition into a sum of gains: {@code worth} where it holds, less what it gives the empty group. */
    private int priced(int condition, double worth, Int2IntMap done) {
        if (condition <= TRUE || done.containsKey(condition)) {
            return done.getOrDefault(condition, FALSE);
        }
        int without = withouts.getInt(condition);
        int with = withs.getInt(condition);
        double gain = worth * (ifNoOneElse(with) - ifNoOneElse(without));
        int priced = node(level(condition), priced(without, worth, done), priced(with, worth, done), gain);
        done.put(condition, priced);
        return priced;
    }

    private int ifNoOneElse(int condition) {
        int node = condition;
        while (node > TRUE) {
            node = withouts.getInt(node);
        }
        return node;
    }

    /** Combines in pairs, neighbours by level first, which makes far fewer intermediate nodes than combining one after another. */
    private int fold(Operation operation, int[] operands) {
        IntArrays.stableSort(operands, (a, b) -> Integer.compare(level(a), level(b)));
        for (int step = 1; step < operands.length; step *= 2) {
            for (int i = 0; i + step < operands.length; i += 2 * step) {
                operands[i] = combine(operation, operands[i], operands[i + step], new Long2IntOpenHashMap());
            }
        }
        return operands[0];
    }

    private int combine(Operation operation, int one, int other, Long2IntMap done) {
        int least = Math.min(one, other);
        int most = Math.max(one, other);
        if (least <= TRUE) {
            return least == (operation == Operation.AND ? TRUE : FALSE) ? most : least;
        }
        long pair = (long) least << Integer.SIZE | most;
        int result = done.getOrDefault(pair, -1);
        if (result < 0) {
            int level = Math.min(level(one), level(other));
            int without = combine(operation, without(one, level), without(other, level), done);
            int with = combine(operation, with(one, level), with(other, level), done);
            result = node(level, without, with, gain(one, level) + gain(other, level));
            done.put(pair, result);
            requireWithinLimit(done.size());
        }
        return result;
    }

    void requireWithinLimit(int nodes) {
        if (nodes > MOST_NODES) {
            throw new TooLarge();
        }
    }

    /** The node with these fields, which is made unless it exists or would decide nothing. */
    private int node(int level, int without, int with, double gain) {
        if (without == with && gain == 0) {
            return with;
        }
        // The table compares nodes by number, so the candidate is made first and taken back if it has a twin.
        int candidate = append(level, without, with, gain + 0.0);
        int twin = unique.putIfAbsent(candidate, candidate);
        if (twin == FALSE) {
            requireWithinLimit(candidate);
            return candidate;
        }
        levels.popInt();
        withouts.popInt();
        withs.popInt();
        gains.popDouble();
        return twin;
    }

    private int append(int level, int without, int with, double gain) {
        levels.add(level);
        withouts.add(without);
        withs.add(with);
        gains.add(gain);
        return levels.size() - 1;
    }

    private final class SameFields implements IntHash.Strategy {
        @Override
        public int hashCode(int node) {
            int hash = HashCommon.mix(level(node)) + withouts.getInt(node);
            hash = HashCommon.mix(hash) + withs.getInt(node);
            return HashCommon.mix(hash) + Double.hashCode(gains.getDouble(node));
        }

        @Override
        public boolean equals(int a, int b) {
            return level(a) == level(b)
                    && withouts.getInt(a) == withouts.getInt(b)
                    && withs.getInt(a) == withs.getInt(b)
                    && gains.getDouble(a) == gains.getDouble(b);
        }
    }
}
