package dev.clout.cli.command;

import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.pick.Pick;
import dev.clout.text.Wording;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The result of {@code clout pick} for a range of counts: one group for each, from {@code fewest} up. */
record EachSize(Invocation call, Setup setup, int fewest, List<Pick> picks) implements ChoosingCommand.Chosen {
    /** What is proved over all sizes, and whatever else there is to say of the largest. */
    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        List<Integer> unreached = counts(pick -> Double.isInfinite(pick.worth().value()));
        if (!unreached.isEmpty()) {
            notes.add(Note.info(
                    Note.Kind.RESULT,
                    "The worth is infinite for " + Wording.count(unreached.size(), "size") + ", up to "
                            + unreached.get(unreached.size() - 1)
                            + ": no such group was found that reaches every node that counts."));
        }
        notes.add(proof(picks.size() - unreached.size()));
        List<Note> ofLargest = picks.get(picks.size() - 1).typedNotes();
        for (Note note : ofLargest.subList(1, ofLargest.size())) {
            notes.add(
                    note.severity() == Note.Severity.INFO
                            ? Note.info(note.kind(), "For size " + (fewest + picks.size() - 1) + ": ", note)
                            : note);
        }
        return notes;
    }

    /** What is proved of the sizes that have a finite worth, of which there are {@code valued}. */
    private Note proof(int valued) {
        Predicate<Pick> isValued = pick -> Double.isFinite(pick.worth().value());
        int proved = counts(isValued.and(Pick::isBest)).size();
        if (proved == valued) {
            return Note.info(
                    Note.Kind.PROOF,
                    "Each " + (valued < picks.size() ? "other " : "") + "group is the best possible for its size.");
        }
        String text = proved == 0
                ? "No group is proved to be the best for its size."
                : "The group is the best possible for " + proved + " of the " + picks.size() + " sizes.";
        List<Integer> bounded =
                counts(isValued.and(pick -> !pick.isBest() && pick.bound().isPresent()));
        if (!bounded.isEmpty()) {
            int widest = Collections.max(bounded, Comparator.comparingDouble(this::gap));
            double confidence = bounded.stream()
                    .mapToDouble(count -> of(count).confidence())
                    .min()
                    .orElseThrow();
            text += " The largest gap to a bound is "
                    + (gap(widest) < 1 ? Wording.percent(gap(widest), RoundingMode.CEILING) : "100% or more")
                    + ", at size " + widest
                    + (confidence < 1
                            ? "; each bound holds with " + Wording.number(100 * confidence) + "% confidence."
                            : ".");
        }
        int open = valued - proved - bounded.size();
        if (open > 0) {
            text += " No bound is known for " + Wording.count(open, "size") + ", so better groups may exist.";
        }
        return Note.info(Note.Kind.PROOF, text).advising("A higher ", Setting.EFFORT, " looks for longer.");
    }

    private List<Integer> counts(Predicate<Pick> test) {
        return IntStream.range(fewest, fewest + picks.size())
                .filter(count -> test.test(of(count)))
                .boxed()
                .toList();
    }

    private Pick of(int count) {
        return picks.get(count - fewest);
    }

    /** How far a bound is from its group's worth, as a share of that. */
    private double gap(int count) {
        double worth = of(count).worth().value();
        double distance = Math.abs(of(count).bound().orElseThrow() - worth);
        return distance == 0 ? 0 : distance / Math.abs(worth);
    }

    @Override
    public void writePage() {
        new PickPage(call, setup).writeEach(fewest, picks);
    }

    @Override
    public void writeTables() {
        call.notes()
                .remark("A group is worth " + setup.entry().worth(setup.game().players())
                        + (setup.given().isEmpty() ? "." : ". Each worth counts the given ones too."));
        PickTables tables = new PickTables(call.arguments(), setup, picks);
        Table sizes = bySize(pick -> {
            Map<String, Object> figures = tables.figures(pick);
            figures.put("members", listed(pick));
            return figures;
        });
        Table members = stacked(picks.stream().map(tables::members).toList());
        Output output = call.output();
        call.results()
                .writeOrSheets(
                        output.isJson() ? bySize(tables::fields) : output.isForPeople() ? sizes : members,
                        List.of(new Section("sizes", "", sizes), new Section("members", "", members)));
    }

    /** A row for each size, with its count and then these fields. */
    private Table bySize(Function<Pick, Map<String, Object>> fields) {
        List<String> columns = new ArrayList<>(List.of("count"));
        columns.addAll(fields.apply(picks.get(0)).keySet());
        List<List<Object>> rows = new ArrayList<>();
        for (Pick pick : picks) {
            List<Object> row = new ArrayList<>(List.of(fewest + rows.size()));
            row.addAll(fields.apply(pick).values());
            rows.add(row);
        }
        return Table.of(columns, rows);
    }

    /** The members of one size after another, each row with its count. */
    private Table stacked(List<Table> groups) {
        List<String> columns = new ArrayList<>(List.of("count"));
        columns.addAll(groups.get(0).columns());
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            Table group = groups.get(i);
            for (int member = 0; member < group.rows(); member++) {
                List<Object> row = new ArrayList<>(List.of(fewest + i));
                for (int column = 0; column < group.columns().size(); column++) {
                    row.add(group.at(member, column));
                }
                rows.add(row);
            }
        }
        return Table.of(columns, rows);
    }

    /** The members' names, with semicolons between them if any holds a comma, as an edge's does. */
    private static String listed(Pick pick) {
        List<String> names = pick.members().stream().map(Pick.Member::name).toList();
        return String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", names);
    }
}
