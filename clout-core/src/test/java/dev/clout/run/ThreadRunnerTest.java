package dev.clout.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadRunnerTest {
    /** Collects the numbers of the blocks run. */
    private record Blocks(int blocks, int failing) implements Job<List<Integer>> {
        @Override
        public Worker<List<Integer>> newWorker() {
            List<Integer> done = new ArrayList<>();
            return new Worker<>() {
                @Override
                public void run(int block) {
                    if (block == failing) {
                        throw new IllegalStateException("block " + block);
                    }
                    done.add(block);
                }

                @Override
                public List<Integer> result() {
                    return done;
                }
            };
        }

        @Override
        public List<Integer> merge(List<Integer> left, List<Integer> right) {
            return Stream.concat(left.stream(), right.stream()).sorted().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 500})
    void runsEachBlockOnceAndReportsEach(int blocks) {
        List<Long> reports = new ArrayList<>();
        List<Integer> done =
                Runner.threads(4).run("test", new Blocks(blocks, -1), (task, step, total) -> reports.add(step));
        assertThat(done).isEqualTo(IntStream.range(0, blocks).boxed().toList());
        assertThat(reports).hasSize(blocks + 1).isSorted();
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> Options.defaults().withThreads(3).run("test", new Blocks(100, 40)))
                .hasMessage("block 40");
    }

    @Test
    void aCancelledRunGivesNoResult() {
        AtomicLong steps = new AtomicLong();
        Progress impatient = new Progress() {
            @Override
            public void update(String task, long done, long total) {
                steps.set(done);
            }

            @Override
            public boolean cancelled() {
                return steps.get() >= 10;
            }
        };
        assertThatThrownBy(() -> Runner.threads(2).run("test", new Blocks(1000, -1), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(steps.get()).isBetween(10L, 11L);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Options.defaults().run("test", new Blocks(10, -1)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
