package dev.clout.cli;

import dev.clout.game.Ranking;
import dev.clout.run.Runner;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A cluster that runs {@code clout rank}, with that command's flags, notes and output. For clout-spark. */
public interface RankHost {
    /** Runs the blocks of heavy jobs. */
    Runner runner();

    /** The bytes of the graph that the host knows by this name. */
    InputStream open(String location) throws IOException;

    /** The same, telling {@code warnings} of anything that is left out or in doubt. */
    default InputStream open(String location, Consumer<String> warnings) throws IOException {
        return open(location);
    }

    /** Whether to leave the graph where it is, and call {@link #rankByJoins}. */
    boolean usesJoins();

    /** The best {@code request.top()} nodes. Throws IllegalArgumentException if the game cannot be played by joins. */
    Ranking rankByJoins(JoinRequest request);

    /** Runs the words that would follow {@code clout rank}, and returns the exit code. */
    default int rank(String... words) {
        return HostedRank.run(this, words);
    }

    /**
     * What the flags ask of a run by joins.
     *
     * @param location the edge table
     * @param sourceColumn null unless the flags name it
     * @param targetColumn null unless the flags name it
     * @param directed whether rows are arcs
     * @param game the game's name
     * @param k the threshold; 0 in other games
     * @param value how to average
     * @param top how many nodes to return
     */
    record JoinRequest(
            String location,
            @Nullable String sourceColumn,
            @Nullable String targetColumn,
            boolean directed,
            String game,
            int k,
            Semivalue value,
            int top) {}
}
