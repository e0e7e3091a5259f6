package dev.clout.io.text;

import dev.clout.graph.InputException;

/** Bounds far above real use, which turn a broken or hostile file into a quick refusal. */
public final class Limits {
    /** The most bytes in a line, and characters in a cell or token. */
    public static final int LINE = 64 << 20;

    public static final int NESTING = 200;
    public static final int ATTRIBUTES = 10_000;
    /** The most edges that one DOT statement may stand for. */
    public static final int EDGES_IN_STATEMENT = 50_000_000;

    private static final int DECLARED_NODES = 500_000_000;
    private static final int BYTES_PER_NODE = 64;
    private static final long FREELY_UNPACKED = 512L << 20;
    private static final int PACKING_RATIO = 300;

    private Limits() {}

    /** The node count that a header declares, once it is known to fit. */
    public static int declaredNodes(long count) {
        if (count > DECLARED_NODES) {
            throw new InputException("the header declares " + count + " nodes; the limit is " + DECLARED_NODES);
        }
        long need = count * BYTES_PER_NODE;
        if (need > Runtime.getRuntime().maxMemory()) {
            long gigabytes = (need >> 30) + 1;
            throw new InputException("the header declares " + count + " nodes, which need about " + gigabytes
                    + " GB of memory; if that is right, set JAVA_OPTS=-Xmx" + gigabytes + "g");
        }
        return (int) count;
    }

    public static void checkNesting(int depth) {
        if (depth > NESTING) {
            throw new InputException("the nesting is more than " + NESTING + " levels deep, which is the limit");
        }
    }

    static void checkUnpacked(long unpacked, long packed) throws UnreadableException {
        if (unpacked > FREELY_UNPACKED && unpacked / PACKING_RATIO > packed) {
            throw new UnreadableException("it unpacks to more than " + PACKING_RATIO
                    + " times its size, which is the limit; if you trust it, unpack it first");
        }
    }

    public static InputException tooLong(String what) {
        return new InputException(what + " is longer than " + (LINE >> 20) + " MiB, which is the limit");
    }
}
