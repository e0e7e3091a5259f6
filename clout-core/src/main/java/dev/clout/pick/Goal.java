package dev.clout.pick;

import dev.clout.game.PlayerKind;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.UsageException;
import dev.clout.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What group to look for: its limits, who is in already, and who may be chosen. Immutable.
 *
 * <pre>{@code
 * Goal five = Goal.of(5);
 * Goal affordable = Goal.any().withCosts("rent").withBudget(20_000);
 * Goal fewest = Goal.any().withTargetShare(0.95);
 * }</pre>
 *
 * <p>Players are named as {@link PlayerKind#names} names them. Given ones are free, and count towards no limit.
 */
public final class Goal {
    private static final int ANY_COUNT = Integer.MAX_VALUE;

    // A method sets one of these on a fresh copy, before anything else can see that copy.
    private int count = ANY_COUNT;
    private List<String> given = List.of();
    private @Nullable List<String> candidates;
    List<String> excluded = List.of();
    boolean listsClassic;

    @Nullable
    PlayerData costs;

    double budget = Double.POSITIVE_INFINITY;
    OptionalDouble target = OptionalDouble.empty();
    boolean isTargetShare;

    @Nullable
    PlayerData teams;

    int perTeam;

    private Goal() {}

    private Goal with(Consumer<Goal> change) {
        Goal copy = new Goal();
        copy.count = count;
        copy.given = given;
        copy.candidates = candidates;
        copy.excluded = excluded;
        copy.listsClassic = listsClassic;
        copy.costs = costs;
        copy.budget = budget;
        copy.target = target;
        copy.isTargetShare = isTargetShare;
        copy.teams = teams;
        copy.perTeam = perTeam;
        change.accept(copy);
        return copy;
    }

    /** A group of exactly {@code count}; with a budget or a target, of at most so many. */
    public static Goal of(int count) {
        return any().withCount(count);
    }

    /** A group of any size, to be limited by a budget, a target or teams. */
    public static Goal any() {
        return new Goal();
    }

    Goal withCount(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("a group needs at least 1 member, not " + size);
        }
        return with(goal -> goal.count = size);
    }

    /** The same goal where these players are in already. They add to every worth, but not to the count. */
    public Goal withGiven(Collection<String> names) {
        return with(goal -> goal.given = List.copyOf(names));
    }

    /** The same goal where only these players may be chosen. */
    public Goal withCandidates(Collection<String> names) {
        return with(goal -> goal.candidates = List.copyOf(names));
    }

    /** The same goal where these players may not be chosen. They stay in the network, and still count. */
    public Goal without(Collection<String> names) {
        return with(goal -> goal.excluded = List.copyOf(names));
    }

    /** The same goal where a node attribute says what each candidate costs, 0 or more. Otherwise each costs 1. */
    public Goal withCosts(String attribute) {
        return with(goal -> goal.costs = PlayerData.ofAttribute(attribute));
    }

    /** The same with costs by name, for nodes or edges. A cost is a number, or text that holds one. */
    public Goal withCosts(Map<String, ?> byName) {
        return with(goal -> goal.costs = PlayerData.byName(byName));
    }

    /** The same goal where the members' costs sum to this much at most. */
    public Goal withBudget(double amount) {
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw new UsageException(
                    Note.error(Note.Kind.USAGE, Setting.BUDGET, " needs a number of 0 or more, not " + amount));
        }
        return with(goal -> goal.budget = amount);
    }

    /** The cheapest group that is worth this or better, in place of the best. */
    public Goal withTarget(double worth) {
        if (!Double.isFinite(worth)) {
            throw new UsageException(
                    Note.error(Note.Kind.USAGE, Setting.TARGET, " needs a finite number, not " + worth));
        }
        return withTarget(worth, false);
    }

    /** The same for a share, above 0 and up to 1, of the worth of all players together, where that is the most. */
    public Goal withTargetShare(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    Setting.TARGET,
                    " needs a share above 0% and up to 100%, not " + Wording.number(100 * share) + "%"));
        }
        return withTarget(share, true);
    }

    private Goal withTarget(double number, boolean isShare) {
        return with(goal -> {
            goal.target = OptionalDouble.of(number);
            goal.isTargetShare = isShare;
        });
    }

    /** The same goal with at most so many members from each team that a node attribute names. A node with none is alone. */
    public Goal withMostPerTeam(int most, String attribute) {
        return withMostPerTeam(most, PlayerData.ofAttribute(attribute));
    }

    /** The same with teams by name, for nodes or edges. */
    public Goal withMostPerTeam(int most, Map<String, ?> teamByName) {
        return withMostPerTeam(most, PlayerData.byName(teamByName));
    }

    private Goal withMostPerTeam(int most, PlayerData labels) {
        if (most < 1) {
            throw new UsageException(Note.error(Note.Kind.USAGE, Setting.PER_TEAM, " needs at least 1, not " + most));
        }
        return with(goal -> {
            goal.teams = labels;
            goal.perTeam = most;
        });
    }

    /** The same goal, with {@link Pick#classic()} worked out as well. The group found stays the same. */
    public Goal withClassic() {
        return with(goal -> goal.listsClassic = true);
    }

    /** Whether the count is the size of the group, and not only its limit. */
    boolean isOneSize() {
        return count != ANY_COUNT && budget == Double.POSITIVE_INFINITY && target.isEmpty();
    }

    /** {@link Integer#MAX_VALUE} where any size will do. */
    public int count() {
        return count;
    }

    public List<String> given() {
        return given;
    }

    /** Empty if every player may be chosen. */
    public Optional<List<String>> candidates() {
        return Optional.ofNullable(candidates);
    }
}
