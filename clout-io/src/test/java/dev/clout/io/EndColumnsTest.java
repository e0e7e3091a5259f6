package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of the ends in random tables that have no headings. */
class EndColumnsTest {
    private static final ReadOptions LIST =
            PLAIN.withFormat(GraphFormat.EDGELIST).withCountLine(false);

    private static List<int[]> edges(int nodes, int count, Random random) {
        List<int[]> edges = new ArrayList<>();
        while (edges.size() < count) {
            int source = 1 + random.nextInt(nodes);
            int target = 1 + random.nextInt(nodes);
            if (source != target) {
                edges.add(new int[] {source, target});
            }
        }
        return edges;
    }

    private static String byColumns(String text, int source) {
        return describe(load(text, LIST.withSourceColumn("" + source).withTargetColumn("" + (source + 1))));
    }

    @ParameterizedTest
    @CsvSource({"6,8,5", "10,20,9", "30,80,30", "100,400,100", "1000,5000,1000", "100000,300,10"})
    void weightsAreNotTakenForEnds(int nodes, int count, int heaviest) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<int[]> edges = edges(nodes, count, random);
            if (seed % 2 == 0) {
                edges.sort(Comparator.comparingInt(edge -> edge[0]));
            }
            StringBuilder text = new StringBuilder();
            for (int[] edge : edges) {
                text.append(edge[0] + " " + edge[1] + " " + (1 + random.nextInt(heaviest)) + "\n");
            }
            LoadedGraph loaded = load(text.toString(), LIST);
            assertThat(loaded.warnings()).isEmpty();
            assertThat(describe(loaded)).isEqualTo(byColumns(text.toString(), 1));
        }
    }

    @Test
    void theLeavesOfAStarAreNoRowNumbers() {
        StringBuilder text = new StringBuilder();
        for (int leaf = 1; leaf <= 60; leaf++) {
            text.append("0 " + leaf + " " + (1 + leaf * 5 % 7) + "\n");
        }
        LoadedGraph loaded = load(text.toString(), LIST);
        assertThat(loaded.graph().out().degree(0)).isEqualTo(60);
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0,1,0", "0,2,0", "140,20,1100", "1385982020,20,400", "1500000000,7,0"})
    void aLeadingIdOrTimeIsPassedOver(long start, int step, int firstNode) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            long first = start;
            for (int[] edge : edges(40, 300, random)) {
                text.append(first + " " + (firstNode + edge[0]) + " " + (firstNode + edge[1]));
                text.append(seed % 2 == 0 ? "\n" : " class" + edge[0] % 4 + " class" + edge[1] % 4 + "\n");
                first += step == 1 ? 1 : step * (long) random.nextInt(3);
            }
            LoadedGraph loaded = load(text.toString(), LIST);
            assertThat(describe(loaded)).isEqualTo(byColumns(text.toString(), 2));
            assertThat(loaded.warnings().get(0)).contains("column 2 to 3");
        }
    }
}
