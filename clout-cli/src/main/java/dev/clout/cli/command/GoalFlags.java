package dev.clout.cli.command;

import static dev.clout.cli.flag.AttributeFlags.COST;
import static dev.clout.cli.flag.AttributeFlags.TEAMS;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.NameList;
import dev.clout.cli.invocation.Invocation;
import dev.clout.game.PlayerKind;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.pick.Goal;
import dev.clout.text.FlagValues;
import dev.clout.text.Spelling;
import dev.clout.text.UsageException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The flags that make the goal of {@code clout pick}. They are checked before the graph is read.
 *
 * @param fewest the start of a range of counts, which ends at the goal's own; empty for one group
 */
record GoalFlags(Goal goal, OptionalInt fewest) {
    static final Flag COUNT = Flag.of(
            "--count",
            "K",
            "How many to choose; with a budget or a target, at most so many. A..B gives the best group of each size.");
    static final Flag BUDGET = Flag.of("--budget", "B", "Choose the best group that costs at most B.");
    static final Flag TARGET = Flag.of(
            "--target",
            "X",
            "Choose the fewest, or cheapest, that are worth X or better. X% is a share of the worth of all players together.");
    static final Flag PER_TEAM = Flag.of("--per-team", "K", "Choose at most K from each team, given ones aside.");
    static final Flag CANDIDATES =
            Flag.of("--candidates", NameList.LABEL, "Choose among these only; @FILE reads a name from each line.");
    static final Flag EXCLUDE =
            Flag.of("--exclude", NameList.LABEL, "Never choose these. They stay in the network, and still count.");

    static final List<Flag> LIMITS = List.of(COUNT, COST, BUDGET, TARGET, TEAMS, PER_TEAM);

    static GoalFlags read(Arguments arguments) {
        if (arguments.has(TEAMS) != arguments.has(PER_TEAM)) {
            throw UsageException.of(
                    TEAMS.is("ATTRIBUTE"),
                    " names the teams and ",
                    PER_TEAM.is("K"),
                    " limits each, so they go together.");
        }
        if (!arguments.has(COUNT) && !arguments.has(BUDGET) && !arguments.has(TARGET) && !arguments.has(PER_TEAM)) {
            throw UsageException.of("pick needs ", COUNT.is("K"), ", ", BUDGET.is("B"), " or ", TARGET.is("X"), ".");
        }
        if (arguments.has(PER_TEAM)) {
            arguments.count(PER_TEAM);
        }
        Catalogue game = GameFlags.chosen(arguments);
        if (game.needsStrongComponent() && arguments.text(TARGET, "").strip().endsWith("%")) {
            throw UsageException.of(
                    "in " + game + " less is better, so ",
                    TARGET,
                    " takes a worth and not a share. For a share within some distance, use ",
                    GameFlags.GAME.is("reach"),
                    ".");
        }
        GoalFlags counted = arguments.has(COUNT) ? counts(arguments) : new GoalFlags(Goal.any(), OptionalInt.empty());
        Goal goal = arguments.has(BUDGET) ? counted.goal.withBudget(arguments.number(BUDGET)) : counted.goal;
        return new GoalFlags(
                arguments.has(TARGET) ? withTarget(goal, arguments.text(TARGET).strip()) : goal, counted.fewest);
    }

    private static GoalFlags counts(Arguments arguments) {
        String[] ends = arguments.text(COUNT).split("\\.\\.", 2);
        if (ends.length == 1) {
            return new GoalFlags(Goal.of(arguments.count(COUNT)), OptionalInt.empty());
        }
        if (arguments.has(TARGET)) {
            throw UsageException.of(
                    TARGET, " finds the size that is needed, so it cannot go with a range in ", COUNT, ". Drop one.");
        }
        int fewest = (int) FlagValues.whole(COUNT, ends[0].strip(), 1, Integer.MAX_VALUE - 1);
        int most = (int) FlagValues.whole(COUNT, ends[1].strip(), 1, Integer.MAX_VALUE - 1);
        if (fewest > most) {
            throw UsageException.of("a range runs upwards, as in ", COUNT.is(most + ".." + fewest), ".");
        }
        return new GoalFlags(Goal.of(most), OptionalInt.of(fewest));
    }

    private static Goal withTarget(Goal goal, String text) {
        boolean isShare = text.endsWith("%");
        try {
            BigDecimal number = new BigDecimal(
                    text.substring(0, text.length() - (isShare ? 1 : 0)).strip());
            return isShare
                    ? goal.withTargetShare(number.movePointLeft(2).doubleValue())
                    : goal.withTarget(number.doubleValue());
        } catch (NumberFormatException e) {
            throw UsageException.of(
                    TARGET, " needs a worth, as in 1500, or a share, as in 95%, not " + Spelling.quote(text) + ".");
        }
    }

    /** The goal with what only the graph can tell: names, costs and teams. */
    Goal on(Invocation call, Setup setup) {
        Arguments arguments = call.arguments();
        Goal whole = goal.withGiven(setup.given()).without(setup.names(call, EXCLUDE));
        if (arguments.has(CANDIDATES)) {
            whole = whole.withCandidates(setup.names(call, CANDIDATES));
        }
        boolean ofEdges = setup.game().players() == PlayerKind.EDGES;
        if (arguments.has(COST)) {
            String name = arguments.text(COST);
            whole = ofEdges ? whole.withCosts(byEdge(call, setup.graph(), name)) : whole.withCosts(name);
        }
        if (arguments.has(TEAMS)) {
            String name = arguments.text(TEAMS);
            int most = arguments.count(PER_TEAM);
            whole = ofEdges
                    ? whole.withMostPerTeam(most, byEdge(call, setup.graph(), name))
                    : whole.withMostPerTeam(most, name);
        }
        return whole;
    }

    /** An attribute's values by the names of the edges that have one. */
    private static Map<String, Object> byEdge(Invocation call, Graph graph, String attribute) {
        List<@Nullable Object> values =
                Objects.requireNonNull(call.edgeAttributesOf(graph).get(attribute));
        List<String> names = EdgeList.of(graph).names();
        Map<String, Object> byName = new LinkedHashMap<>();
        for (int edge = 0; edge < values.size(); edge++) {
            Object value = values.get(edge);
            if (value != null) {
                byName.put(names.get(edge), value);
            }
        }
        return byName;
    }

    /** Whether what a group costs is worth reporting. */
    static boolean hasCosts(Arguments arguments) {
        return arguments.has(COST) || arguments.has(BUDGET) || arguments.has(TARGET);
    }

    /** Whether the count is all that limits a group. */
    static boolean isCountAlone(Arguments arguments) {
        return !arguments.has(BUDGET) && !arguments.has(TARGET) && !arguments.has(TEAMS);
    }
}
