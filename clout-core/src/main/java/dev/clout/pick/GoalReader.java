package dev.clout.pick;

import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.search.Costs;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.text.Spelling;
import dev.clout.text.UsageException;
import dev.clout.text.Wording;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Goal}, which names players, into the {@link Problem} of one graph, or says why no group can meet it. */
final class GoalReader {
    /** Sums of costs stay within a double. */
    private static final double DEAREST = 1e100;

    private final PlayerKind kind;
    private final List<String> names;
    private final BitSet given;
    private final int[] candidates;
    private final Costs costs;
    private final int[] teamOf;

    GoalReader(Graph graph, PlayerKind kind, Goal goal) {
        this.kind = kind;
        names = kind.names(graph);
        given = kind.find(graph, goal.given());
        BitSet excluded = kind.find(graph, goal.excluded);
        if (excluded.intersects(given)) {
            excluded.and(given);
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    named(excluded.nextSetBit(0)) + " is in both ",
                    Setting.GIVEN,
                    " and ",
                    Setting.EXCLUDE,
                    ". Take it out of one."));
        }
        BitSet allowed = new BitSet();
        allowed.set(0, names.size());
        goal.candidates().ifPresent(listed -> allowed.and(kind.find(graph, listed)));
        allowed.andNot(given);
        allowed.andNot(excluded);
        candidates = allowed.stream().toArray();
        costs = goal.costs == null ? Costs.EQUAL : costs(goal.costs.of(graph, kind));
        teamOf = goal.teams == null ? new int[0] : teams(goal.teams.of(graph, kind));
    }

    /** The problem, without any target, of the goal that this was made for, or of that goal with another count. */
    Problem problem(Goal goal) {
        Limits sized = goal.isOneSize() ? Limits.exactly(goal.count()) : Limits.upTo(goal.count());
        Limits priced = sized.withCosts(costs).withTeams(teamOf, goal.perTeam);
        Limits limits = goal.budget < Double.POSITIVE_INFINITY ? priced.withBudget(goal.budget) : priced;
        boolean isListed = goal.candidates().isPresent() || !goal.excluded.isEmpty();
        String pool = Wording.count(candidates.length, isListed ? "candidate" : kind.noun())
                + (given.isEmpty() ? "" : " outside the given ones");
        if (candidates.length < limits.fewest()) {
            Note tooFew = Note.error(Note.Kind.PROOF, "cannot pick " + limits.fewest() + " of " + pool + ".");
            throw new InputException(candidates.length == 0 ? tooFew : tooFew.advising("Lower ", Setting.COUNT, "."));
        }
        if (limits.mostAmong(candidates) < limits.fewest()) {
            throw new InputException(Note.error(
                            Note.Kind.PROOF,
                            "cannot pick " + goal.count() + " with at most " + goal.perTeam + " from each team: the "
                                    + pool + " allow only " + limits.mostAmong(candidates) + ".")
                    .advising("Lower ", Setting.COUNT, ", or raise ", Setting.PER_TEAM, "."));
        }
        Problem problem = Problem.of(given, candidates, limits);
        if (problem.candidates().length == 0) {
            int cheapest = Arrays.stream(candidates)
                    .boxed()
                    .min(Comparator.comparingDouble(costs::of))
                    .orElseThrow();
            throw new InputException(Note.error(
                            Note.Kind.PROOF,
                            "a budget of " + PickNotes.amount(goal.budget) + " buys nothing: the cheapest is "
                                    + named(cheapest) + ", which costs " + PickNotes.amount(costs.of(cheapest)) + ".")
                    .advising("Raise ", Setting.BUDGET, "."));
        }
        return problem;
    }

    /** Only candidates need a cost. */
    private Costs costs(List<@Nullable String> texts) {
        double[] byPlayer = new double[names.size()];
        for (int player : candidates) {
            String text = Objects.requireNonNullElse(texts.get(player), "").strip();
            if (text.isEmpty()) {
                long others = Arrays.stream(candidates)
                                .mapToObj(texts::get)
                                .filter(other -> other == null || other.isBlank())
                                .count()
                        - 1;
                throw new InputException(Note.error(
                                Note.Kind.INPUT,
                                named(player) + " has no cost"
                                        + (others == 0
                                                ? ""
                                                : ", nor " + (others == 1 ? "has " : "have ")
                                                        + Wording.count(others, "other"))
                                        + ". Write 0 if it is free.")
                        .advising(
                                "If it cannot be chosen, leave it out by ",
                                Setting.EXCLUDE,
                                " or ",
                                Setting.CANDIDATES,
                                "."));
            }
            byPlayer[player] = cost(player, text);
        }
        return Costs.of(byPlayer);
    }

    private double cost(int player, String text) {
        String fault = "the cost of " + named(player) + " is " + Spelling.quote(text);
        try {
            double cost = new BigDecimal(text).doubleValue();
            if (cost < 0 || cost > DEAREST) {
                throw new InputException(
                        fault + ", but a cost must be " + (cost < 0 ? "0 or more." : "at most 1e100."));
            }
            return cost;
        } catch (NumberFormatException e) {
            throw new InputException(fault + ", which is not a number. Write it with no unit, as in 1250.5.", e);
        }
    }

    /** A team is known by its first player. */
    private static int[] teams(List<@Nullable String> labels) {
        Map<String, Integer> firstOf = new HashMap<>();
        return IntStream.range(0, labels.size())
                .map(player -> {
                    String label = labels.get(player);
                    return label == null || label.isBlank() ? player : firstOf.computeIfAbsent(label, first -> player);
                })
                .toArray();
    }

    private String named(int player) {
        return kind.noun() + " " + Spelling.quote(names.get(player));
    }
}
