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
import dev.clout.containment.Containment;
import dev.clout.game.Estimate;
import dev.clout.graph.Graph;
import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.text.FlagValues;
import dev.clout.text.Notes;
import dev.clout.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code clout contain}. */
final class ContainCommand implements Command {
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
    public List<String> fileEndings() {
        return Pages.ENDINGS;
    }

    @Override
    public void run(Invocation call) {
        int count = call.arguments().count(COUNT);
        List<ContainMethod> methods = methods(call.arguments());
        call.workbook()
                .record("Method", methods.stream().map(FlagValues::spelling).collect(Collectors.joining(", ")));
        Graph graph = GraphInput.read(call, List.of(Catalogue.GATEKEEPER));
        List<Containment> plans = new ArrayList<>();
        List<String> columns = new ArrayList<>(List.of("rank"));
        for (ContainMethod method : methods) {
            Containment plan = Containment.choose(graph, method, count, call.options());
            String name = FlagValues.spelling(method);
            plan.notes()
                    .forEach(note ->
                            call.notes().add(Notes.parse(methods.size() == 1 ? note : note + " (" + name + ")")));
            plans.add(plan);
            columns.addAll(methods.size() == 1 ? List.of("node", "eigenvalue") : List.of(name + "-node", name));
        }
        call.notes()
                .info(
                        Note.Kind.RESULT,
                        "Before any removal, the largest eigenvalue is "
                                + Wording.number(plans.get(0).eigenvalue())
                                + ". The lower it gets, the more contagious a spread must be to last.");
        if (!methods.contains(ContainMethod.GREEDY_EIGENVALUE)) {
            Collections.min(plans, Comparator.comparingDouble(ContainCommand::lastEigenvalue))
                    .warningAgainstGreedy(graph, call.options())
                    .map(Notes::parse)
                    .ifPresent(call.notes()::add);
        }
        if (Pages.isWanted(call)) {
            List<View> views = IntStream.range(0, plans.size())
                    .mapToObj(i -> view(methods.get(i), plans.get(i)))
                    .toList();
            Pages.write(call, "Whom to remove to slow a spread", graph, views);
        }
        if (methods.size() > MOST_SIDE_BY_SIDE
                && call.isOnScreen()
                && !call.arguments().has(Output.FORMAT)) {
            Table outcomes = outcomes(methods, plans);
            call.results()
                    .write(
                            outcomes,
                            List.of(new Section(
                                    "methods",
                                    "The largest eigenvalue that each method leaves, best first. --format table shows every step.",
                                    outcomes)));
            return;
        }
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Object> row = new ArrayList<>(List.of(i + 1));
            for (Containment plan : plans) {
                row.add(plan.removals().get(i).name());
                row.add(plan.removals().get(i).eigenvalue());
            }
            rows.add(row);
        }
        call.results().write(Table.of(columns, rows).inGroups(Collections.nCopies(plans.size(), 2)));
    }

    /** A row for each method: where it ends, and whom it removes. */
    private static Table outcomes(List<ContainMethod> methods, List<Containment> plans) {
        List<List<?>> rows = IntStream.range(0, plans.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> lastEigenvalue(plans.get(i))))
                .<List<?>>map(i -> List.of(
                        FlagValues.spelling(methods.get(i)),
                        lastEigenvalue(plans.get(i)),
                        plans.get(i).removals().stream()
                                .map(Containment.Removal::name)
                                .collect(Collectors.joining(", "))))
                .toList();
        return Table.of(List.of("method", "eigenvalue", "nodes removed, in order"), rows);
    }

    private static double lastEigenvalue(Containment plan) {
        return plan.removals().get(plan.removals().size() - 1).eigenvalue();
    }

    private static View view(ContainMethod method, Containment plan) {
        List<Estimate> curve = new ArrayList<>(List.of(Estimate.exact(plan.eigenvalue())));
        plan.removals().forEach(removal -> curve.add(Estimate.exact(removal.eigenvalue())));
        return new View.Picks(
                FlagValues.spelling(method),
                "Whose removal slows a spread most?",
                "The eigenvalue is the largest of the adjacency matrix, once a node and all those before it are gone. The lower it is,"
                        + " the more contagious a spread must be to last.",
                plan.removals().stream().map(Containment.Removal::node).toList(),
                "eigenvalue",
                curve);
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
