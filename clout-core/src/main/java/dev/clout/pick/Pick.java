package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.text.Notes;
import dev.clout.text.UsageException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A group that was chosen, and how good any group can be. Immutable.
 *
 * <pre>{@code
 * Pick depots = Clout.pick(graph, Games.farness(), 3);
 * }</pre>
 */
public final class Pick {
    private final List<Member> members;
    private final List<Member> classic;
    private final Estimate before;
    private final Verdict verdict;
    private final List<Note> notes;

    /**
     * One member.
     *
     * @param node its number in the graph
     * @param name its name
     * @param worth that of the given players, this member and those before it; where less is better, infinite while
     *     they leave a node unreached
     */
    public record Member(int node, String name, Estimate worth) {}

    Pick(List<Member> members, List<Member> classic, Estimate before, Verdict verdict, List<Note> notes) {
        this.members = List.copyOf(members);
        this.classic = List.copyOf(classic);
        this.before = before;
        this.verdict = verdict;
        this.notes = List.copyOf(notes);
    }

    /**
     * Looks for the group of the highest worth, or of the lowest where less is better; under a target, for the cheapest.
     * The search is exhaustive while that is quick. Beyond, {@link Options#effort()} scales its work.
     *
     * @throws InputException if a name is unknown, a cost is wrong, or no group meets the goal
     */
    public static Pick choose(Graph graph, Game game, Goal goal, Options options) {
        Picker picker = new Picker(graph, game, goal, options);
        return goal.target.isPresent() ? new TargetPicker(picker).pick() : picker.pick();
    }

    /**
     * The best group for each count from {@code fewest} up to the goal's own. The searches share their work.
     * With a budget, the counts are limits, and end at the number of candidates.
     *
     * @throws IllegalArgumentException if the goal has a target or no count, or its count is below {@code fewest}
     */
    public static List<Pick> chooseEach(Graph graph, Game game, int fewest, Goal goal, Options options) {
        if (goal.target.isPresent()) {
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    Setting.TARGET,
                    " finds the size that is needed, so it cannot go with a range in ",
                    Setting.COUNT,
                    ". Drop one."));
        }
        if (fewest < 1 || fewest > goal.count() || goal.count() == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a range of sizes runs from 1 or more up to the goal's count");
        }
        return new RangePicker(new Picker(graph, game, goal, options), fewest).pick();
    }

    /** Not API: its parameter's type is not exported. A group that a rule of thumb chose, of which nothing is proved. */
    public static Pick of(List<String> names, int[] order, Account account) {
        Verdict unproved = Verdict.unproved(account.worths().get(order.length), order.length);
        return new Pick(
                members(names, order, account.worths()),
                List.of(),
                account.worths().get(0),
                unproved,
                account.notes());
    }

    /** {@code worths} begins with that of no members. */
    static List<Member> members(List<String> names, int[] order, List<Estimate> worths) {
        return IntStream.range(0, order.length)
                .mapToObj(place -> new Member(order[place], names.get(order[place]), worths.get(place + 1)))
                .toList();
    }

    /** The members, the most useful first. There are none only if the given players meet a target by themselves. */
    public List<Member> members() {
        return members;
    }

    /**
     * The top of the classic measure among the candidates, within the same limits, for comparison. It is empty unless
     * {@link Goal#withClassic()} asked for it, and where that measure would take minutes.
     */
    public List<Member> classic() {
        return classic;
    }

    /** The worth of the members and the given players together. If it is sampled, the samples did not choose them. */
    public Estimate worth() {
        return verdict.worth();
    }

    /** The worth before the first member joins: that of the given players alone. */
    public Estimate before() {
        return before;
    }

    /** What the members cost together. Without costs, each costs 1. */
    public double cost() {
        return verdict.cost();
    }

    /** A worth that no group within the goal's limits can beat; empty where none is known, and under a target. */
    public OptionalDouble bound() {
        return verdict.bound();
    }

    /** Under a target, a cost below which no group meets it; else empty, as it is where none is known. */
    public OptionalDouble leastCost() {
        return verdict.leastCost();
    }

    /** 1 if the bound or least cost is certain; else the chance that the samples behind it give a true one. */
    public double confidence() {
        return verdict.confidence();
    }

    /** Whether it is proved that no group is better; under a target, that none is cheaper. */
    public boolean isBest() {
        return verdict.isBest();
    }

    /** How good the group is, in plain words, and what the classic measure would have chosen instead. */
    public List<String> notes() {
        return Notes.lines(notes);
    }

    /** The {@link #notes} as data. */
    public List<Note> typedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return members.stream().map(Member::name).toList() + ", worth " + worth().value();
    }
}
