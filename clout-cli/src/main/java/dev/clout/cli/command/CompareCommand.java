package dev.clout.cli.command;

import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.PlayerColumns;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Ranking;
import dev.clout.insight.Comparison;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** {@code clout compare}. */
final class CompareCommand implements Command {
    private static final int USUAL_TOP = 10;
    private static final int MOVERS = 5;

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Set several games or values side by side, and show who rises and falls.",
                "--game and --value take lists, or may be repeated. One game alone is shown beside solo, its classic measure."
                        + " The first measure sets the order and is compared with each of the others, over the --top nodes"
                        + " (default 10). Tied nodes share a rank. CSV, TSV and JSON list every node unless --top is given.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout compare lesmis.csv --game betweenness",
                "clout compare karate.gml --game fringe,closeness,betweenness",
                "clout compare karate.gml --game influence --value shapley,beta:1,4,solo -o scores.csv");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(Measures.FLAGS, Output.FLAGS, RunFlags.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        Measures wanted = new Measures(call.arguments(), false);
        Setup setup = Setup.of(call, wanted.games());
        List<Measure> measures = wanted.rank(setup, call);
        int top = call.arguments().count(RunFlags.TOP, USUAL_TOP);
        List<List<?>> agreement = new ArrayList<>();
        List<Mover> risers = new ArrayList<>();
        List<Mover> fallers = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            for (Measure baseline : measures.subList(i + 1, measures.size())) {
                Comparison pair = Comparison.of(measures.get(i).ranking(), baseline.ranking(), top);
                if (!call.output().holdsSections()) {
                    call.notes()
                            .info(
                                    Note.Kind.COMPARISON,
                                    measures.get(i).name() + " against " + baseline.name() + ": " + correlation(pair)
                                            + ", " + pair.overlap() + " of the top " + pair.top() + " shared.");
                }
                agreement.add(List.of(
                        measures.get(i).name(), baseline.name(), pair.correlation(), pair.top(), pair.overlap()));
                if (i == 0) {
                    risers.addAll(rows(pair.risers(), baseline));
                    fallers.addAll(rows(pair.fallers(), baseline));
                }
            }
        }

        PlayerColumns columns = setup.columns();
        Table nodes = columns.expand(
                        sideBySide(measures, call.isForPeople() ? top : call.top()),
                        row -> measures.get(0).ranking().nodeAt(row + 1))
                .inGroups(measures.stream()
                        .map(measure -> measure.ranking().isExact() ? 2 : 3)
                        .toList());
        String first = measures.get(0).name();
        call.results()
                .write(
                        nodes,
                        List.of(
                                new Section("nodes", "The top by " + first, nodes),
                                new Section(
                                        "agreement",
                                        "Agreement (Spearman's rank correlation, and nodes shared at the top)",
                                        Table.of(
                                                List.of("measure", "against", "correlation", "top", "shared"),
                                                agreement)),
                                new Section("risers", "Rise most under " + first, table(risers, columns)),
                                new Section("fallers", "Fall most under " + first, table(fallers, columns))));
    }

    private static String correlation(Comparison pair) {
        return Double.isNaN(pair.correlation())
                ? "no rank correlation, since one gives all the same score"
                : String.format(Locale.ROOT, "rank correlation %.3f (1 is the same order)", pair.correlation());
    }

    private record Mover(Comparison.Move move, String against) {}

    private static List<Mover> rows(List<Comparison.Move> moves, Measure baseline) {
        return moves.stream()
                .limit(MOVERS)
                .map(move -> new Mover(move, baseline.name()))
                .toList();
    }

    private static Table table(List<Mover> movers, PlayerColumns columns) {
        List<List<?>> rows = movers.stream()
                .<List<?>>map(mover ->
                        List.of(mover.move.name(), mover.move.rank(), mover.against, mover.move.baselineRank()))
                .toList();
        return columns.expand(
                Table.of(List.of("node", "rank", "against", "rank there"), rows),
                row -> movers.get(row).move.node());
    }

    private static Table sideBySide(List<Measure> measures, int rows) {
        Ranking first = measures.get(0).ranking();
        List<String> columns = new ArrayList<>(List.of("node"));
        List<IntFunction<Object>> cells = new ArrayList<>();
        cells.add(first::name);
        for (Measure measure : measures) {
            Ranking ranking = measure.ranking();
            int[] ranks = ranking.sharedRanks();
            columns.addAll(List.of(measure.name(), measure.name() + " rank"));
            cells.add(ranking::score);
            cells.add(node -> ranks[node]);
            if (!ranking.isExact()) {
                columns.add(measure.name() + " stderr");
                cells.add(ranking::standardError);
            }
        }
        return Table.of(
                columns,
                Math.min(rows, first.size()),
                (row, column) -> cells.get(column).apply(first.nodeAt(row + 1)));
    }
}
