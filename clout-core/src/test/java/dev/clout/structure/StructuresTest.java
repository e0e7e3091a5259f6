package dev.clout.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StructuresTest {
    @Test
    void radixSortAgreesWithAStableSort() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size : new int[] {0, 1, 7, 3000}) {
            int[] keys = random.ints(size + 2L).toArray();
            int[] expected = Arrays.stream(keys, 2, keys.length)
                    .boxed()
                    .sorted(Integer::compareUnsigned)
                    .mapToInt(key -> key)
                    .toArray();
            new RadixSort(11).sort(keys, 2, size, 0, 32);
            assertThat(Arrays.copyOfRange(keys, 2, keys.length)).isEqualTo(expected);
            long[] entries = random.longs(size).toArray();
            long[] stable = Arrays.stream(entries)
                    .boxed()
                    .sorted(Comparator.comparingLong(entry -> entry >>> 32 & 0xFF))
                    .mapToLong(entry -> entry)
                    .toArray();
            new RadixSort(4).byTwoDigits(entries, size, 32);
            assertThat(entries).isEqualTo(stable);
        }
    }

    @Test
    void unionFindAgreesWithRelabelling() {
        SplittableRandom random = new SplittableRandom(1);
        UnionFind sets = new UnionFind(30);
        int[] label = IntStream.range(0, 30).toArray();
        for (int step = 0; step < 60; step++) {
            int u = random.nextInt(30);
            int v = random.nextInt(30);
            assertThat(sets.find(u) == sets.find(v)).isEqualTo(label[u] == label[v]);
            int from = label[u];
            int to = label[v];
            if (from != to) {
                Arrays.setAll(label, w -> label[w] == from ? to : label[w]);
                assertThat(sets.size(sets.link(sets.find(u), sets.find(v))))
                        .isEqualTo(
                                Arrays.stream(label).filter(each -> each == to).count());
            }
        }
    }
}
