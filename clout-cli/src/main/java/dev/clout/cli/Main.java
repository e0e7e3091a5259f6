package dev.clout.cli;

import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.flag.Syntax;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.terminal.ClosedPipe;
import dev.clout.cli.terminal.Memory;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.InputException;
import dev.clout.text.Notes;
import dev.clout.text.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The entry point. Exits with 0 on success, 1 for bad input and 2 for bad flags. */
public final class Main {
    private static final int BAD_INPUT = 1;
    private static final int BAD_FLAGS = 2;

    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.system();
        if (terminal.errIsScreen()) {
            Runtime.getRuntime().addShutdownHook(new Thread(terminal::interrupted));
        }
        System.exit(run(args, terminal));
    }

    static int run(String[] args, Terminal terminal) {
        return run(Commands.ALL, args, terminal, arguments -> Commands.run(new Invocation(arguments, terminal, null)));
    }

    /** Parses the command line, lets {@code action} carry it out, and turns any failure into a message and a code. */
    static int run(List<? extends Syntax> commands, String[] args, Terminal terminal, Consumer<Arguments> action) {
        List<Flag> flags = List.of();
        try {
            Optional<Arguments> arguments = Commands.parse(commands, args, terminal);
            if (arguments.isPresent()) {
                flags = arguments.get().command().flags();
                action.accept(arguments.get());
            }
            return 0;
        } catch (UsageException | InvalidPathException e) {
            return fail(terminal, Notes.of(e).text(new FlagWords(flags)), BAD_FLAGS);
        } catch (InputException e) {
            return fail(terminal, e.note().text(new FlagWords(flags)), BAD_INPUT);
        } catch (UncheckedIOException e) {
            IOException cause = Objects.requireNonNull(e.getCause());
            // The reader has all that it wants, as with `clout rank … | head`.
            return ClosedPipe.caused(cause)
                    ? 0
                    : fail(terminal, "cannot write the output: " + cause.getMessage(), BAD_INPUT);
        } catch (OutOfMemoryError e) {
            return fail(terminal, Memory.tooLittle(RunFlags.THREADS).text(new FlagWords(flags)), BAD_INPUT);
        } catch (RuntimeException | StackOverflowError e) {
            if (Boolean.getBoolean("clout.debug")) {
                throw e;
            }
            return fail(
                    terminal,
                    "a fault in Clout itself (" + e + "). JAVA_OPTS=-Dclout.debug=true shows where.",
                    BAD_INPUT);
        }
    }

    private static int fail(Terminal terminal, String message, int code) {
        terminal.say("clout: " + message);
        return code;
    }
}
