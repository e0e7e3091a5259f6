package dev.clout.cli.command;

import dev.clout.assignment.Assignment;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.AttributeFlags;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.page.Regions;
import dev.clout.cli.page.View;
import dev.clout.game.Estimate;
import dev.clout.game.PlayerKind;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import dev.clout.text.Wording;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The page of {@code clout pick}: the group found beside the top of the classic measure, or the group of each size. */
final class PickPage {
    /** The most nodes times sizes for which a page says what becomes of each node. That takes about 3 MB. */
    private static final int MOST_ASSIGNED = 1_000_000;

    private final Invocation call;
    private final Arguments arguments;
    private final Setup setup;
    private final PlayerKind players;
    private final List<Integer> given;

    PickPage(Invocation call, Setup setup) {
        this.call = call;
        this.setup = setup;
        arguments = call.arguments();
        players = setup.game().players();
        given = players.find(setup.graph(), setup.given()).stream().boxed().toList();
    }

    void write(Pick pick) {
        View.Claim claim = new View.Claim(
                pick.bound(),
                GoalFlags.isCountAlone(arguments)
                        ? "any group of " + pick.members().size()
                        : "any group within the limits",
                OptionalInt.empty());
        List<View> views = new ArrayList<>();
        views.add(view("chosen group", pick, pick.members(), verdict(pick), claim, true));
        if (!pick.classic().isEmpty()) {
            String top = "top " + pick.classic().size() + " "
                    + ClassicNames.of(setup.entry(), setup.graph(), arguments)
                            .map(name -> "by " + name)
                            .orElse("alone");
            String limits = arguments.has(GoalFlags.TARGET)
                    ? ", at no higher cost"
                    : GoalFlags.isCountAlone(arguments) ? "" : ", within the same limits";
            String account = "It holds the " + players.noun() + "s that are worth most alone" + limits + ".";
            views.add(view(top, pick, pick.classic(), account, claim, true));
        } else if (!pick.members().isEmpty()) {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            "The page leaves out the top of the classic measure, which would take too long to find.");
        }
        Pages.write(call, title(pick), setup.graph(), views);
    }

    /** On a large graph only some sizes, evenly spaced from the largest down, colour the other nodes. */
    void writeEach(int fewest, List<Pick> picks) {
        int most = fewest + picks.size() - 1;
        int spacing = (int) Math.ceil((double) picks.size() * setup.graph().nodeCount() / MOST_ASSIGNED);
        if (spacing > 1) {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            "To stay small, the page colours the other nodes for only one size in " + spacing
                                    + ", from " + most + " down.");
        }
        List<View> views = new ArrayList<>();
        for (int count = fewest; count <= most; count++) {
            Pick pick = picks.get(count - fewest);
            String name = (arguments.has(GoalFlags.BUDGET) ? "group of up to " : "group of ") + count;
            View.Claim claim = new View.Claim(pick.bound(), "any " + name, OptionalInt.of(count));
            views.add(view(name, pick, pick.members(), verdict(pick), claim, (most - count) % spacing == 0));
        }
        boolean isBest = picks.stream().allMatch(Pick::isBest);
        String title = "The best group" + (isBest ? " of" : " found for") + " each size from " + fewest + " to " + most;
        Pages.write(call, title + budget(), setup.graph(), views);
    }

    private String title(Pick pick) {
        int count = pick.members().size();
        String found = pick.isBest() ? "" : " that was found";
        if (!arguments.has(GoalFlags.TARGET)) {
            return "The best group" + (arguments.has(GoalFlags.BUDGET) ? "" : " of " + count) + found + budget();
        }
        String target = "the target of " + arguments.text(GoalFlags.TARGET).strip();
        return count == 0
                ? "The given " + players.noun() + "s already meet " + target
                : "The " + (arguments.has(AttributeFlags.COST) ? "cheapest" : "smallest") + " group"
                        + (pick.isBest() ? " that meets " : " that was found to meet ") + target;
    }

    private String budget() {
        return arguments.has(GoalFlags.BUDGET) ? " for a budget of " + amount(arguments.number(GoalFlags.BUDGET)) : "";
    }

    /** What the group costs, and what is proved of it. */
    private String verdict(Pick pick) {
        if (pick.members().isEmpty()) {
            return "It needs no more " + players.noun() + "s.";
        }
        if (Double.isInfinite(pick.worth().value())) {
            return "None of this size was found that does.";
        }
        String outlay = "It has " + Wording.count(pick.members().size(), players.noun())
                + (arguments.has(AttributeFlags.COST) ? " and costs " + amount(pick.cost()) : "") + ". ";
        return (GoalFlags.hasCosts(arguments) ? outlay : "")
                + pick.typedNotes().get(0).text(call.notes().words());
    }

    private static String amount(double number) {
        return Wording.rounded(number, RoundingMode.HALF_EVEN);
    }

    private View view(
            String name, Pick pick, List<Pick.Member> rows, String verdict, View.Claim claim, boolean showsEffect) {
        List<Integer> members = rows.stream().map(Pick.Member::node).toList();
        int[] everyone = Stream.concat(members.stream(), given.stream())
                .mapToInt(player -> player)
                .toArray();
        Assignment effect = showsEffect ? Assignment.of(setup.graph(), setup.game(), everyone) : Assignment.EMPTY;
        Regions regions = new Regions(effect.regionOf(), effect.regions());
        // The curve leaves out the empty group, whose worth of 0 would look like the best in the farness games.
        List<Estimate> curve = new ArrayList<>(List.of(rows.isEmpty() ? pick.worth() : Estimate.exact(Double.NaN)));
        rows.forEach(member -> curve.add(member.worth()));
        Estimate worth = curve.get(rows.size());
        String account = Double.isInfinite(worth.value())
                ? "This one does not reach every node that counts. "
                : "This one is worth " + (worth.isExact() ? "" : "about ") + amount(worth.value()) + ". ";
        return new View.Group(
                name,
                "A group is worth " + setup.entry().worth(players) + ".",
                account + verdict,
                members,
                given,
                curve,
                claim,
                effect.kind(),
                effect.kind() == Assignment.Kind.PIECES ? regions.largestFirst() : regions);
    }
}
