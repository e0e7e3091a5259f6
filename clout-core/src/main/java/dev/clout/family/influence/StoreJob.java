package dev.clout.family.influence;

import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.cover.StoredSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;

/** Draws reverse-reachable sets and keeps them, by block. */
final class StoreJob extends SetJob<Map<Integer, int[]>> {
    private static final long serialVersionUID = 1L;

    /** A member takes an int in its set and one in the index, and the rest must fit too. */
    private static final int BYTES_PER_MEMBER = 10;

    private StoreJob(Triggers triggers, Roots roots, long sets, long seed) {
        super(triggers, roots, sets, seed);
    }

    /** Refuses to go on unless so many sets, of that mean size, can be held. */
    static void checkRoom(long wanted, double meanSize) {
        double needed = (double) wanted * (meanSize + 2);
        if (needed
                > Math.min(
                        0.9 * Integer.MAX_VALUE, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_MEMBER)) {
            throw new InputException(Note.error(
                            Note.Kind.LIMIT,
                            "choosing the seeds would store " + wanted + " simulated spreads, about "
                                    + (long) (needed * BYTES_PER_MEMBER / 1e6)
                                    + " MB, which is too much.")
                    .advising("Raise ", Setting.EPSILON, " or JAVA_OPTS=-Xmx.")
                    .advising("Or choose the seeds with ", Setting.METHOD.is("shapley"), ", which stores none."));
        }
    }

    /** Draws until there are {@code wanted} sets. */
    static void grow(StoredSets sets, long wanted, Triggers triggers, Roots roots, long seed, Options options) {
        options.run("Simulating spreads", new StoreJob(triggers, roots, wanted - sets.count(), seed))
                .values()
                .forEach(sets::add);
    }

    @Override
    public Worker<Map<Integer, int[]>> newWorker() {
        Map<Integer, int[]> kept = new TreeMap<>();
        IntArrayList sets = new IntArrayList();
        SetLanes lanes = newLanes(new long[n], 1, (members, size) -> {
            sets.add(size);
            sets.addElements(sets.size(), members, 0, size);
        });
        return new Worker<>() {
            @Override
            public void run(int block) {
                sets.clear();
                draw(block, lanes);
                kept.put(block, sets.toIntArray());
            }

            @Override
            public Map<Integer, int[]> result() {
                return kept;
            }
        };
    }

    @Override
    public Map<Integer, int[]> merge(Map<Integer, int[]> left, Map<Integer, int[]> right) {
        left.putAll(right);
        return left;
    }
}
