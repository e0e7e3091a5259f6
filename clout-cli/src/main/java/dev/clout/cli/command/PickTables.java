package dev.clout.cli.command;

import dev.clout.cli.flag.Arguments;
import dev.clout.io.table.Table;
import dev.clout.pick.Pick;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows and figures of picks. All the picks of one run have the same columns. */
final class PickTables {
    private final Arguments arguments;
    private final Setup setup;
    private final boolean isSampled;
    private final boolean hasConfidence;

    PickTables(Arguments arguments, Setup setup, List<Pick> picks) {
        this.arguments = arguments;
        this.setup = setup;
        isSampled = picks.stream().anyMatch(pick -> !pick.worth().isExact());
        hasConfidence = picks.stream().anyMatch(pick -> pick.confidence() < 1);
    }

    /** A row for each member. */
    Table members(Pick pick) {
        List<String> columns = List.of("rank", "node", "worth", "stderr").subList(0, isSampled ? 4 : 3);
        return setup.columns()
                .expand(
                        ChoosingCommand.rows(columns, List.of(pick)),
                        row -> pick.members().get(row).node());
    }

    /** A pick as JSON has it. */
    Map<String, Object> fields(Pick pick) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("members", members(pick));
        fields.putAll(figures(pick));
        return fields;
    }

    /** The figures of the whole group. One that is not known is NaN. */
    Map<String, Object> figures(Pick pick) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("worth", pick.worth().value());
        if (isSampled) {
            figures.put("stderr", pick.worth().standardError());
        }
        figures.put("bound", pick.bound().orElse(Double.NaN));
        if (GoalFlags.hasCosts(arguments)) {
            figures.put("cost", pick.cost());
        }
        if (arguments.has(GoalFlags.TARGET)) {
            figures.put("least_cost", pick.leastCost().orElse(Double.NaN));
        }
        if (hasConfidence) {
            figures.put("confidence", pick.confidence());
        }
        return figures;
    }
}
