package dev.clout.graph;

import dev.clout.text.Spelling;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers nodes in the order that their names first appear. Names that are plain numbers are looked up in a direct
 * table while they are dense enough for one, and hashed otherwise.
 */
final class NameIndex {
    private static final int SLOTS_PER_NODE = 16;
    /**
     * A file whose ids are dense but shuffled shows large ids while few nodes are known. So up to this size, the direct
     * table may be far larger than the number of nodes so far.
     */
    private static final int EARLY_SLOTS = 1 << 23;

    private static final int MAX_NODES = 1 << 30;

    private int count;
    /** Each node's name as a number, or -1 for a text. */
    private int[] numbers = new int[16];

    private @Nullable String @Nullable [] texts;
    /** For each number below its length, the node plus one; 0 for none. */
    private int[] direct = new int[256];

    private @Nullable Int2IntOpenHashMap sparse;
    private final Map<String, Integer> byText = new HashMap<>();

    static NameIndex of(Iterable<String> names) {
        NameIndex index = new NameIndex();
        for (String name : names) {
            int expected = index.count;
            if (index.add(name) != expected) {
                throw new InputException("two nodes are named " + Spelling.quote(name));
            }
        }
        return index;
    }

    int count() {
        return count;
    }

    /** The node with this name, or -1. */
    int find(String name) {
        int number = plainNumber(name);
        return number >= 0 ? find(number) : byText.getOrDefault(name, -1);
    }

    private int find(int number) {
        if (number < direct.length) {
            return direct[number] - 1;
        }
        return sparse == null ? -1 : sparse.get(number) - 1;
    }

    /** The node with this name, which is added if new. */
    int add(String name) {
        int number = plainNumber(name);
        if (number >= 0) {
            return add(number);
        }
        Integer known = byText.get(name);
        if (known != null) {
            return known;
        }
        int node = append(-1);
        if (texts == null) {
            texts = new String[numbers.length];
        }
        texts[node] = name;
        byText.put(name, node);
        return node;
    }

    /** The node whose name is the decimal form of {@code number}, which is added if new. */
    int add(int number) {
        int node = find(number);
        if (node < 0) {
            if (number >= direct.length && isDense(number)) {
                widen(number);
            }
            node = append(number);
            file(node);
        }
        return node;
    }

    /**
     * Replaces each number by its node, or by {@code ~number} if it is not in the direct table. No branch depends on a
     * loaded value, so the processor can wait for many cache misses at once.
     *
     * <p>Another thread may add names meanwhile. That is safe because each slot is written only once: a stale read
     * reports a name as missing, and {@link #addMissing} then finds it.
     */
    void findAll(int[] names, int length) {
        int[] table = direct;
        for (int i = 0; i < length; i++) {
            int name = names[i];
            int node = name < table.length ? table[name] - 1 : -1;
            names[i] = node ^ (name & node >> 31);
        }
    }

    /** Replaces each {@code ~number} that {@link #findAll} left by its node, which is added if new. */
    void addMissing(int[] names, int length) {
        for (int i = 0; i < length; i++) {
            if (names[i] < 0) {
                names[i] = add(~names[i]);
            }
        }
    }

    String name(int node) {
        return new Names(numbers, texts).get(node);
    }

    Names names() {
        return new Names(Arrays.copyOf(numbers, count), texts == null ? null : Arrays.copyOf(texts, count));
    }

    private int append(int number) {
        if (count == numbers.length) {
            if (count == MAX_NODES) {
                throw new InputException("a graph can have at most " + MAX_NODES + " nodes");
            }
            numbers = Arrays.copyOf(numbers, 2 * count);
            texts = texts == null ? null : Arrays.copyOf(texts, 2 * count);
        }
        numbers[count] = number;
        return count++;
    }

    private boolean isDense(int number) {
        long slots = Math.max((long) SLOTS_PER_NODE * count, Math.min(EARLY_SLOTS, 1024L * (count + 64)));
        return number < Math.min(MAX_NODES, slots);
    }

    private void widen(int number) {
        direct = Arrays.copyOf(direct, 2 * Integer.highestOneBit(number));
        if (sparse != null) {
            sparse = null;
            for (int node = 0; node < count; node++) {
                if (numbers[node] >= 0) {
                    file(node);
                }
            }
        }
    }

    private void file(int node) {
        int number = numbers[node];
        if (number < direct.length) {
            direct[number] = node + 1;
        } else {
            if (sparse == null) {
                sparse = new Int2IntOpenHashMap();
            }
            sparse.put(number, node + 1);
        }
    }

    /** The int that prints as exactly this name, or -1: "007" and "+7" are texts. */
    private static int plainNumber(String name) {
        int length = name.length();
        if (length == 0 || length > 10 || (length > 1 && name.charAt(0) == '0')) {
            return -1;
        }
        long number = 0;
        for (int i = 0; i < length; i++) {
            int digit = name.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number <= Integer.MAX_VALUE ? (int) number : -1;
    }
}
