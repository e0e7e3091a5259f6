package dev.clout.cli.command;

import dev.clout.assignment.Assignment;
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
import java.util.stream.Stream;

/** The page of {@code clout pick}: the group found, and the top of the classic measure beside it. */
final class PickPage {
    private final Invocation call;
    private final Setup setup;
    private final Pick pick;
    private final PlayerKind players;

    PickPage(Invocation call, Setup setup, Pick pick) {
        this.call = call;
        this.setup = setup;
        this.pick = pick;
        players = setup.game().players();
    }

    void write() {
        int count = pick.members().size();
        List<View> views = new ArrayList<>();
        views.add(view(
                "chosen group",
                pick.members(),
                pick.typedNotes().get(0).text(call.notes().words())));
        if (pick.classic().isEmpty()) {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            "The page leaves out the top of the classic measure, which would take too long to find.");
        } else {
            String top = "top " + count + " "
                    + ClassicNames.of(setup.entry(), setup.graph(), call.arguments())
                            .map(name -> "by " + name)
                            .orElse("alone");
            views.add(view(top, pick.classic(), "It holds the " + players.noun() + "s that are worth most alone."));
        }
        String title = "The best group of " + count + (pick.isBest() ? "" : " that was found");
        Pages.write(call, title, setup.graph(), views);
    }

    private View view(String name, List<Pick.Member> rows, String verdict) {
        List<Integer> members = rows.stream().map(Pick.Member::node).toList();
        List<Integer> given =
                players.find(setup.graph(), setup.given()).stream().boxed().toList();
        Assignment effect = Assignment.of(
                setup.graph(),
                setup.game(),
                Stream.concat(members.stream(), given.stream())
                        .mapToInt(player -> player)
                        .toArray());
        Regions regions = new Regions(effect.regionOf(), effect.regions());
        Estimate worth = rows.get(rows.size() - 1).worth();
        return new View.Group(
                name,
                "A group is worth " + setup.entry().worth(players) + ".",
                "This one is worth " + (worth.isExact() ? "" : "about ")
                        + Wording.rounded(worth.value(), RoundingMode.HALF_EVEN) + ". " + verdict,
                members,
                given,
                rows.stream().map(Pick.Member::worth).toList(),
                pick.bound(),
                effect.kind(),
                effect.kind() == Assignment.Kind.PIECES ? regions.largestFirst() : regions);
    }
}
