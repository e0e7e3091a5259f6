package dev.clout.cli.command;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.text.UsageException;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.clout.Clout;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.io.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code clout group}. */
final class GroupCommand implements Command {
    private static final Flag NODES = Flag.of(
            "--nodes",
            "A,B,...",
            "The group's nodes, by name. Put a name that holds a comma in double quotes, or repeat the flag.");

    @Override
    public String name() {
        return "group";
    }

    @Override
    public List<String> description() {
        return List.of("Give the worth of one group of nodes in any game: its group centrality.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout group karate.gml --nodes 1,34 --game betweenness",
                "clout group karate.gml --nodes 1,34 --game influence");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(NODES),
                GameFlags.all(),
                List.of(Invocation.SAMPLES),
                GraphInput.FLAGS,
                Output.FLAGS,
                Invocation.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        Arguments arguments = call.arguments();
        
        List<String> lists = arguments.has(NODES) ? arguments.texts(NODES) : List.of(arguments.text(NODES));
        Setup setup = Setup.of(call); Graph graph = setup.graph();
        List<String> group = new ArrayList<>();
        for (String list : lists) {
            group.addAll(names(list, graph));
        }
        Estimate worth = Clout.worth(graph, setup.game(), group, call.options());
        call.write(
                worth.isExact()
                        ? Table.of(List.of("worth"), List.of(List.of(worth.value())))
                        : Table.of(List.of("worth", "stderr"), List.of(List.of(worth.value(), worth.standardError()))));
    }

    /** The names in one value of the flag, which is itself a name or else a line of CSV. */
    private static List<String> names(String list, Graph graph) {
        Set<String> known = new HashSet<>(graph.names());
        if (known.contains(list)) {
            return List.of(list);
        }
        List<String> names = new ArrayList<>();
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().trimWhitespacesAroundQuotes(true).ofCsvRecord(list)) {
            reader.forEach(record -> names.addAll(record.getFields()));
        } catch (CsvParseException | IOException e) {
            throw new UsageException(
                    NODES + " cannot be read as names with commas between them. Repeat the flag for each name.", e);
        }
        names.replaceAll(name -> known.contains(name) ? name : name.strip());
        return names;
    }
}
