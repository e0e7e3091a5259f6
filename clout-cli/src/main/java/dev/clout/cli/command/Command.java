package dev.clout.cli.command;

import dev.clout.cli.flag.Syntax;
import dev.clout.cli.invocation.Invocation;

/** One subcommand. */
public interface Command extends Syntax {
    /** Does the job. It should read its flags before it reads the graph, so that a typing error costs no time. */
    void run(Invocation call);
}
