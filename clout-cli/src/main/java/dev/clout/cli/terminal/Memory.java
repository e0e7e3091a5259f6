package dev.clout.cli.terminal;

/** Says how much memory a run lacked. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    public static String tooLittle() {
        long had = Runtime.getRuntime().maxMemory() / MEGABYTE;
        long gigabytes = Math.max(1, (2 * had + 1023) / 1024);
        return "out of memory: this needs more than the " + had + " MB that Java may use (allow about 25 bytes an edge,"
                + " 50 with weights, and 300 bytes a node for each thread). Try JAVA_OPTS=-Xmx" + gigabytes
                + "g, or fewer --threads.";
    }
}
