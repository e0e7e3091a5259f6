package dev.clout.family.diagram;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuotaDiagramTest {
    private static boolean reaches(Diagram diagram, int voters, int group) {
        int node = 0;
        for (int voter = 0; voter < voters; voter++) {
            node = diagram.next(voter, node, (group >> voter & 1) == 1);
        }
        return node == QuotaDiagram.REACHED;
    }

    /** The smallest diagram has a node for each different vote that the earlier voters can leave to the later ones. */
    private static void assertSmallest(Diagram diagram, int voters, IntPredicate wins) {
        assertThat(IntStream.range(0, 1 << voters))
                .allMatch(group -> reaches(diagram, voters, group) == wins.test(group));
        for (int layer = 0; layer < voters; layer++) {
            Set<BitSet> votesLeft = new HashSet<>();
            for (int earlier = 0; earlier < 1 << layer; earlier++) {
                BitSet winners = new BitSet();
                for (int later = 0; later < 1 << (voters - layer); later++) {
                    winners.set(later, wins.test(earlier | later << layer));
                }
                votesLeft.add(winners);
            }
            assertThat(diagram.width(layer)).isEqualTo(votesLeft.size());
        }
    }

    private static long sum(long[] votes, int group) {
        long sum = 0;
        for (int voter = 0; voter < votes.length; voter++) {
            sum += (group >> voter & 1) * votes[voter];
        }
        return sum;
    }

    @Test
    void wholeAndFractionalVotesGetTheSmallestDiagram() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 48; round++) {
            int voters = 1 + round % 12;
            long[] votes = random.longs(voters, 0, new long[] {2, 9, 1000, 1 << 30, 4}[round % 5])
                    .toArray();
            long quota = random.nextLong(Arrays.stream(votes).sum() + 2);
            IntPredicate wins = group -> sum(votes, group) >= quota;
            assertSmallest(requireNonNull(QuotaDiagram.of(votes, quota, 10_000)), voters, wins);
            double[] tenths =
                    Arrays.stream(votes).mapToDouble(vote -> vote / 10.0).toArray();
            assertSmallest(requireNonNull(QuotaDiagram.of(tenths, (quota - 0.5) / 10, 10_000)), voters, wins);
        }
    }

    @Test
    void layersOfSeveralPagesStaySmallest() {
        long[] votes = new SplittableRandom(2).longs(18, 1L << 54, 1L << 55).toArray();
        long quota = Arrays.stream(votes).sum() / 2;
        Diagram diagram = requireNonNull(QuotaDiagram.of(votes, quota, 10_000));
        assertThat(diagram.width(9)).isGreaterThan(128);
        assertSmallest(diagram, votes.length, group -> sum(votes, group) >= quota);
    }

    @Test
    void wholeVotesAreExactBeyondWhatDoublesHold() {
        long[] votes = {1L << 58, (1L << 58) + 1, 1};
        long quota = (1L << 58) + 2;
        assertSmallest(requireNonNull(QuotaDiagram.of(votes, quota, 10)), 3, group -> sum(votes, group) >= quota);
    }

    @Test
    void theLimitCountsEveryNode() {
        // Two of three: layers of 1, 2 and 3 nodes.
        assertThat(QuotaDiagram.of(new long[] {1, 1, 1}, 2, 6)).isNotNull();
        assertThat(QuotaDiagram.of(new long[] {1, 1, 1}, 2, 5)).isNull();
    }
}
