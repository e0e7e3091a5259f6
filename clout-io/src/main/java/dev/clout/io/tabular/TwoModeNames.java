package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.io.assembly.GraphAssembler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Keeps the two sides of a two-mode graph apart by a prefix: L1 and R1 for numbers, L:Ann and R:Ann for words. */
final class TwoModeNames {
    private TwoModeNames() {}

    static String left(String name) {
        return prefixed("L", name);
    }

    static String right(String name) {
        return prefixed("R", name);
    }

    private static String prefixed(String side, String name) {
        return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? side + name : side + ":" + name;
    }

    /** Takes the prefixes off again if no name is on both sides. Every node must have one. */
    static void finish(GraphAssembler assembler) {
        GraphBuilder graph = assembler.nodes();
        List<String> bare = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            String name = graph.name(node);
            bare.add(name.substring(name.startsWith(":", 1) ? 2 : 1));
        }
        if (new HashSet<>(bare).size() == bare.size()) {
            assembler.rename(bare);
            assembler.report().note("read as two kinds of node, which share no name");
        } else {
            assembler.report().note("read as two kinds of node, whose names start with L and R");
        }
    }
}
