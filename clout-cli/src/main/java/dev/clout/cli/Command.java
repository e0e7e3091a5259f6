package dev.clout.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One subcommand. Help and shell completion are made from what it says of itself. */
interface Command {
    String name();

    /** What help calls the one operand; null if there is none. */
    default @Nullable String operand() {
        return "GRAPH";
    }

    /** Paragraphs for help, the first being one line. */
    List<String> description();

    /** Whole command lines. */
    List<String> examples();

    List<Flag> flags();

    /** The kinds of file besides tables that {@code -o} can write, by their endings. */
    default List<String> fileEndings() {
        return List.of();
    }

    /** Does the job. It should read its flags before it reads the graph, so that a typing error costs no time. */
    void run(Invocation call);
}
