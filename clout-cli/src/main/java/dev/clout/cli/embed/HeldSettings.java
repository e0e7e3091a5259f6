package dev.clout.cli.embed;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.AttributeFlags;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.graph.Weights;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.text.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reading flags that can apply to a graph in memory. */
final class HeldSettings {
    private static final List<Flag> FOR_ALL = List.of(
            GraphInput.DIRECTED,
            GraphInput.UNDIRECTED,
            GraphInput.WEIGHTS,
            GraphInput.NODE_TABLE,
            RunFlags.THREADS,
            GameFlags.PLAYERS,
            AttributeFlags.COST,
            AttributeFlags.TEAMS);

    private HeldSettings() {}

    /** Refuses any flag that would have no effect. {@code further} has the keywords that suit this kind of data. */
    static ReadSettings of(Arguments arguments, String format, List<String> further) {
        for (Flag flag : arguments.given()) {
            String keyword = Keywords.keyword(flag);
            if (!FOR_ALL.contains(flag) && !further.contains(keyword)) {
                throw new UsageException(keyword + " does not apply to this " + format + ". Leave it out.");
            }
        }
        boolean settled = arguments.has(GraphInput.DIRECTED) || arguments.has(GraphInput.UNDIRECTED);
        return new ReadSettings(
                settled ? arguments.has(GraphInput.DIRECTED) : null,
                arguments.choice(GraphInput.WEIGHTS, Weights.values(), Weights.NONE),
                text(arguments, GraphInput.WEIGHT_COLUMN),
                text(arguments, GraphInput.SOURCE_COLUMN),
                text(arguments, GraphInput.TARGET_COLUMN),
                /* matrix= */ null,
                RunFlags.threads(arguments),
                /* encoding= */ null,
                /* delimiter= */ '\0',
                /* decimalMark= */ '\0',
                /* header= */ null,
                /* countLine= */ null,
                /* sheet= */ null,
                arguments.has(GraphInput.TWO_MODE));
    }

    static @Nullable String text(Arguments arguments, Flag flag) {
        return arguments.has(flag) ? arguments.text(flag) : null;
    }
}
