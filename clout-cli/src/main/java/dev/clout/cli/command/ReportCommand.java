package dev.clout.cli.command;

import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.page.View;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@code clout report}. */
final class ReportCommand implements Command {
    @Override
    public String name() {
        return "report";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Write one offline page with the drawn graph, the scores, and whom the classic measure overlooks.",
                "--game and --value take lists, or may be repeated. Each game's classic measure, solo, is always included.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout report lesmis.csv -o lesmis.html",
                "clout report karate.gml --game betweenness,influence -o karate.html");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(Output.FILE, Output.RAW_LABELS), Measures.FLAGS, RunFlags.FLAGS);
    }

    @Override
    public List<String> fileEndings() {
        return Pages.ENDINGS;
    }

    @Override
    public void run(Invocation call) {
        if (!Pages.isWanted(call) && !call.arguments().text(Output.FILE).equals("-")) {
            throw UsageException.of(
                    "report writes a web page. Give ",
                    Output.FILE.briefly("FILE.html"),
                    ", or ",
                    Output.FILE.briefly("-"),
                    " for standard output.");
        }
        Measures wanted = new Measures(call.arguments(), true);
        Setup setup = Setup.of(call, wanted.games());
        writePage(call, setup, wanted.rank(setup, call));
    }

    static void writePage(Invocation call, Setup setup, List<Measure> measures) {
        List<View> views = new ArrayList<>();
        for (Measure measure : measures) {
            // Solo is set against the game's first other value, and every other value against solo.
            boolean isSolo = measure.value().equals(Semivalue.solo());
            int counterpart = IntStream.range(0, measures.size())
                    .filter(i -> measures.get(i).game() == measure.game()
                            && measures.get(i).value().equals(Semivalue.solo()) != isSolo)
                    .findFirst()
                    .orElseThrow();
            views.add(new View.Scores(
                    measure.name(),
                    measure.game().question(),
                    measure.account(),
                    measure.ranking(),
                    counterpart,
                    isSolo));
        }
        Pages.write(call, "Who adds most to a group", setup.graph(), views);
    }
}
