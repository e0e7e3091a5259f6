package dev.clout.cli.terminal;

import dev.clout.note.Note;

/** Says how much memory a run lacked. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** {@code threads} is the flag that sets their number. */
    public static Note tooLittle(Note.Term threads) {
        long had = Runtime.getRuntime().maxMemory() / MEGABYTE;
        long gigabytes = Math.max(1, (2 * had + 1023) / 1024);
        Note lack = Note.error(
                Note.Kind.LIMIT,
                "out of memory: this needs more than the " + had
                        + " MB that Java may use (allow about 25 bytes an edge,"
                        + " 50 with weights, and 300 bytes a node for each thread). Try JAVA_OPTS=-Xmx" + gigabytes
                        + "g");
        return Note.error(Note.Kind.LIMIT, lack.advising(", or fewer ", threads), ".");
    }
}
