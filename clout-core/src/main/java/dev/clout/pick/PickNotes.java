package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.game.PlayerKind;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.search.Solution;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is said in words of a group that was picked for a goal. */
record PickNotes(Goal goal, PlayerKind kind, int sign) {
    /** Six digits, or all those before the point. */
    static String amount(double number) {
        return Wording.rounded(number, RoundingMode.HALF_EVEN);
    }

    /** How good the group is proved to be. */
    Note proof(Verdict verdict) {
        if (verdict.isBest()) {
            String cheapest = goal.costs == null ? "No smaller" : "No cheaper";
            return Note.info(
                    Note.Kind.PROOF,
                    goal.target.isPresent()
                            ? cheapest + " group meets the target."
                            : "This is the best possible group.");
        }
        if (verdict.bound().isEmpty() && verdict.leastCost().isEmpty()) {
            String best = goal.target.isEmpty() ? "best" : goal.costs == null ? "smallest" : "cheapest";
            return Note.info(
                            Note.Kind.PROOF,
                            "This is the " + best
                                    + " group that the search found. In this game nothing shows how near the " + best
                                    + " it is, so a better one may exist.")
                    .advising("A higher ", Setting.EFFORT, " looks for longer.");
        }
        String opening = verdict.confidence() == 1
                ? "No "
                : "With " + Wording.number(100 * verdict.confidence()) + "% confidence, no ";
        return Note.info(
                Note.Kind.PROOF,
                opening + (verdict.bound().isPresent() ? claimOnWorth(verdict) : claimOnCost(verdict)));
    }

    Note nothingNeeded() {
        return Note.info(Note.Kind.PROOF, "The given " + kind.noun() + "s meet the target by themselves.");
    }

    private String claimOnWorth(Verdict verdict) {
        double bound = verdict.bound().getAsDouble();
        String group =
                goal.isOneSize() && goal.teams == null ? "group of " + goal.count() : "group within these limits";
        double gap = Math.abs(bound - verdict.worth().value())
                / Math.abs(verdict.worth().value());
        return gap < 1
                ? group + " does more than " + Wording.percent(gap, RoundingMode.CEILING) + " better: none is worth "
                        + beyond(bound) + "."
                : group + " is worth " + beyond(bound)
                        + ". That limit is too loose to tell how near the best this group is.";
    }

    private String beyond(double bound) {
        return (sign < 0 ? "less than " : "more than ")
                + Wording.rounded(bound, sign < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    private String claimOnCost(Verdict verdict) {
        double least = verdict.leastCost().getAsDouble();
        String claim = (goal.costs == null ? "group of fewer than " : "group that costs less than ")
                + Wording.rounded(least, RoundingMode.FLOOR) + " meets the target";
        double saving = 1 - least / verdict.cost();
        if (saving >= 0.5) {
            return claim + ". That limit is too loose to tell how much could be saved.";
        }
        return claim
                + (saving > 0
                        ? ", so at most " + Wording.percent(saving, RoundingMode.CEILING) + " could be saved."
                        : ".");
    }

    /** What a group of so many members spends and achieves, where the goal leaves that open. */
    Optional<Note> outlay(Verdict verdict, int members, OptionalDouble target) {
        if (goal.isOneSize() && goal.costs == null) {
            return Optional.empty();
        }
        String text = "The group has " + Wording.count(members, kind.noun())
                + (goal.costs == null ? "" : " and costs " + amount(verdict.cost()))
                + (goal.budget < Double.POSITIVE_INFINITY ? ", of a budget of " + amount(goal.budget) : "");
        if (target.isPresent()) {
            text += (goal.given().isEmpty() ? ". It is worth " : ". With the given ones it is worth ")
                    + worth(verdict.worth())
                    + ", and the target is " + amount(target.getAsDouble())
                    + (verdict.worth().isExact() ? "" : ", which counts as met within two standard errors");
        }
        return Optional.of(Note.info(Note.Kind.RESULT, text + "."));
    }

    private static String worth(Estimate worth) {
        return worth.isExact()
                ? amount(worth.value())
                : "about " + Wording.number(worth.value()) + " (standard error " + Wording.number(worth.standardError())
                        + ")";
    }

    /** What the players that are best alone achieve together. */
    Note comparison(Estimate worth, int members, double classic) {
        String top = (members == 1 ? "The first" : "The top " + members) + " by the classic measure"
                + (goal.target.isPresent()
                        ? ", at no higher cost,"
                        : goal.isOneSize() && goal.teams == null ? "" : ", within the same limits,");
        if (Double.isInfinite(classic)) {
            return Note.info(Note.Kind.COMPARISON, top + " would not reach every node.");
        }
        String about = worth.isExact() ? "" : "about ";
        double shortfall = sign * (worth.value() - classic) / Math.abs(worth.value());
        if (!(shortfall > Math.max(Solution.TIE, 2 * worth.standardError() / Math.abs(worth.value())))) {
            return Note.info(Note.Kind.COMPARISON, top + " would do " + about + "as well.");
        }
        return Note.info(
                Note.Kind.COMPARISON,
                top + " would be worth " + about + amount(classic)
                        + (Double.isFinite(shortfall)
                                ? ", which is " + Wording.percent(shortfall, RoundingMode.HALF_EVEN) + " worse."
                                : "."));
    }

    /** Against reading a smaller group off the rows of a larger. */
    static Note upperRows(int members) {
        return Note.info(Note.Kind.RESULT, "The upper rows are not the best smaller groups.")
                .advising("For those, use ", Setting.COUNT.is("1.." + members), ", or a target.");
    }

    /** The error for a target that was not met, with the nearest group's verdict and the nodes that none can serve. */
    Note miss(Verdict nearest, double target, List<String> outOfReach) {
        boolean isProved = nearest.bound().isPresent()
                && nearest.confidence() == 1
                && Solution.beats(sign * target, sign * nearest.bound().getAsDouble());
        String text = (isProved || nearest.isBest() ? "no group meets" : "the search found no group that meets")
                + " the target of " + amount(target)
                + (goal.isTargetShare ? " (" + Wording.number(100 * goal.target.getAsDouble()) + "%)" : "")
                + ". The nearest is worth " + worth(nearest.worth())
                + (goal.isTargetShare
                        ? " ("
                                + Wording.rounded(
                                        Math.floor(1e4
                                                        * goal.target.getAsDouble()
                                                        * nearest.worth().value()
                                                        / target)
                                                / 100,
                                        RoundingMode.HALF_EVEN)
                                + "%)"
                        : "")
                + (isProved && !nearest.isBest()
                        ? ", and none is worth " + beyond(nearest.bound().getAsDouble())
                        : "") + ".";
        if (!outOfReach.isEmpty()) {
            text += " " + Wording.count(outOfReach.size(), "node") + (outOfReach.size() == 1 ? " is" : " are")
                    + " out of reach of every candidate: " + Spelling.list(outOfReach) + ".";
        }
        Note error = Note.error(Note.Kind.PROOF, text).advising("Ease ", Setting.TARGET, " or the other limits.");
        return isProved || nearest.isBest() ? error : error.advising("A higher ", Setting.EFFORT, " looks for longer.");
    }
}
