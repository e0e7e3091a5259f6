package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The objective of a game that needs to know the goal first, for instance to decide how many samples to store. Whoever
 * asks it for worths directly gets those for a group of {@link Options#top()}, as {@link Game#objective} promises.
 */
public final class GoalObjective implements Objective {
    private final BiFunction<Problem, Options, Searchable> factory;
    private final Lazy<Searchable> usual;

    public GoalObjective(int players, Options options, BiFunction<Problem, Options, Searchable> factory) {
        this.factory = factory;
        usual = new Lazy<>(() -> factory.apply(
                Problem.exactly(
                        Math.min(options.top(), players),
                        new BitSet(),
                        IntStream.range(0, players).toArray()),
                options));
    }

    Searchable forGoal(Problem problem, Options options) {
        return factory.apply(problem, options);
    }

    @Override
    public double worth(BitSet group, Options options) {
        return usual.get().worth(group, options) + usual.get().offset();
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return usual.get().gains(group, outsiders, options);
    }

    @Override
    public double steps(int outsiders) {
        return usual.get().steps(outsiders);
    }

    @Override
    public double scale(int size) {
        return usual.get().scale(size);
    }
}
