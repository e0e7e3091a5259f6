package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.Pages;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.page.View;
import dev.clout.containment.ContainMethod;
import dev.clout.graph.Graph;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.pick.Pick;
import dev.clout.text.FlagValues;
import dev.clout.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code clout contain}. */
final class ContainCommand extends ChoosingCommand {
    private static final Flag COUNT = Flag.of("--count", "K", "How many nodes to remove.");
    private static final Flag METHOD = Flag.of(
            "--method",
            "M",
            "gatekeeper (the default), gatekeeper-balance, betweenness, closeness, eigenvector, greedy-influence, degree or"
                    + " greedy-eigenvalue. Several, with commas, or all, are shown side by side.");

    /** A screen sums up more methods than this, in a row each. */
    private static final int MOST_SIDE_BY_SIDE = 3;

    @Override
    public String name() {
        return "contain";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Choose nodes to remove in order to slow a spread.",
                "Each row gives the adjacency matrix's largest eigenvalue once that node and those above it are gone. The lower it"
                        + " is, the more contagious a spread must be to last. greedy-eigenvalue usually lowers it most."
                        + " To avert the most cases, use 'clout pick --game outbreak'.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout contain karate.gml --count 5",
                "clout contain karate.gml --count 5 --method gatekeeper,degree,greedy-eigenvalue");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(COUNT, METHOD, RunFlags.SAMPLES), GraphInput.FLAGS, Output.FLAGS, RunFlags.FLAGS);
    }

    @Override
    Chosen choose(Invocation call) {
        int count = call.arguments().count(COUNT);
        List<ContainMethod> methods = methods(call.arguments());
        call.workbook()
                .record("Method", methods.stream().map(FlagValues::spelling).collect(Collectors.joining(", ")));
        Graph graph = GraphInput.read(call, List.of(Catalogue.GATEKEEPER));
        return new Removals(
                call,
                graph,
                methods,
                methods.stream()
                        .map(method -> method.pick(graph, count, call.options()))
                        .toList());
    }

    /** One pick for each method. */
    private record Removals(Invocation call, Graph graph, List<ContainMethod> methods, List<Pick> picks)
            implements Chosen {
        @Override
        public List<Note> notes() {
            List<Note> notes = new ArrayList<>();
            for (int i = 0; i < picks.size(); i++) {
                for (Note note : picks.get(i).typedNotes()) {
                    notes.add(picks.size() == 1 ? note : note.advising("(" + name(i) + ")"));
                }
            }
            notes.add(Note.info(
                    Note.Kind.RESULT,
                    "Before any removal, the largest eigenvalue is "
                            + Wording.number(picks.get(0).before().value())
                            + ". The lower it gets, the more contagious a spread must be to last."));
            if (!methods.contains(ContainMethod.GREEDY_EIGENVALUE)) {
                int best = bestFirst().get(0);
                methods.get(best)
                        .warningAgainstGreedy(graph, picks.get(best), call.options())
                        .ifPresent(notes::add);
            }
            return notes;
        }

        @Override
        public void writePage() {
            List<View> views = IntStream.range(0, picks.size())
                    .mapToObj(i -> curve(
                            methods.get(i),
                            "Whose removal slows a spread most?",
                            "The eigenvalue is the largest of the adjacency matrix, once a node and all those before it are gone. The lower it is,"
                                    + " the more contagious a spread must be to last.",
                            "eigenvalue",
                            picks.get(i)))
                    .toList();
            Pages.write(call, "Whom to remove to slow a spread", graph, views);
        }

        @Override
        public void writeTables() {
            if (methods.size() > MOST_SIDE_BY_SIDE
                    && call.isOnScreen()
                    && !call.arguments().has(Output.FORMAT)) {
                Table outcomes = outcomes();
                String heading =
                        "The largest eigenvalue that each method leaves, best first. --format table shows every step.";
                call.results().write(outcomes, List.of(new Section("methods", heading, outcomes)));
                return;
            }
            List<String> columns = new ArrayList<>(List.of("rank"));
            for (int i = 0; i < picks.size(); i++) {
                columns.addAll(picks.size() == 1 ? List.of("node", "eigenvalue") : List.of(name(i) + "-node", name(i)));
            }
            call.results().write(rows(columns, picks).inGroups(Collections.nCopies(picks.size(), 2)));
        }

        /** A row for each method: where it ends, and whom it removes. */
        private Table outcomes() {
            List<List<?>> rows = bestFirst().stream()
                    .<List<?>>map(i -> List.of(
                            name(i),
                            picks.get(i).worth().value(),
                            picks.get(i).members().stream()
                                    .map(Pick.Member::name)
                                    .collect(Collectors.joining(", "))))
                    .toList();
            return Table.of(List.of("method", "eigenvalue", "nodes removed, in order"), rows);
        }

        private List<Integer> bestFirst() {
            return IntStream.range(0, picks.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> picks.get(i).worth().value()))
                    .toList();
        }

        private String name(int index) {
            return FlagValues.spelling(methods.get(index));
        }
    }

    private static List<ContainMethod> methods(Arguments arguments) {
        String text = arguments.text(METHOD, "gatekeeper");
        if (text.equalsIgnoreCase("all")) {
            return List.of(ContainMethod.values());
        }
        return Arrays.stream(text.split(",", -1))
                .map(word -> FlagValues.choice(METHOD.name(), word.strip(), ContainMethod.values()))
                .distinct()
                .toList();
    }
}
