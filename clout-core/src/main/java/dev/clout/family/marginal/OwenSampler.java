package dev.clout.family.marginal;

import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import java.util.List;

/** Estimates the Owen value from random orders that keep each team together, without bias and with standard errors. */
final class OwenSampler {
    /** About ten minutes of one core. More is done only when the options ask for it. */
    private static final double MOST_STEPS_UNASKED = 2e11;

    /** Several days of one core. */
    private static final double MOST_STEPS = 1e14;

    private final List<String> names;
    private final Teams teams;
    private final Options options;
    private final long steps;
    private final boolean isSteep;
    private final Rounds rounds;

    OwenSampler(List<String> names, Teams teams, Sweeps game, boolean isSteep, Options options) {
        this.names = names;
        this.teams = teams;
        this.options = options;
        steps = Math.max(game.steps(), 16);
        this.isSteep = isSteep;
        rounds = new Rounds(steps, options, round -> new OwenSampleJob(game, teams, round));
    }

    OwenValue run() {
        requireFeasible();
        if (options.samples().isPresent()) {
            rounds.draw(options.samples().getAsLong());
        } else {
            rounds.drawUntilSteady(() -> List.of(nodes()));
        }
        Ranking totals = rounds.estimate(teams.names(), names.size(), new double[teams.count()], isSteep);
        return new OwenValue(teams, rounds.report(nodes()), totals);
    }

    private Ranking nodes() {
        return rounds.estimate(names, 0, new double[names.size()], isSteep).without(teams.given());
    }

    private void requireFeasible() {
        long orders = options.samples().orElse(Rounds.LEAST_BATCHES);
        double work = (double) orders * (double) steps;
        if (work <= (options.samples().isPresent() ? MOST_STEPS : MOST_STEPS_UNASKED)) {
            return;
        }
        throw new InputException("the Owen value of this game cannot be found exactly on this graph, and sampling "
                + Wording.count(orders, "order") + " of these " + names.size() + " nodes would take "
                + (work > MOST_STEPS ? "days" : "too long")
                + ". Use a game in which it is exact, such as fringe or closeness, or --value shapley"
                + (2.0 * (double) steps > MOST_STEPS ? "." : ", or accept a rougher result with a small --samples N."));
    }
}
