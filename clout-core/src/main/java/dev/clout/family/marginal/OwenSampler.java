package dev.clout.family.marginal;

import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates the Owen value from random orders that keep each team together, without bias and with standard errors. */
final class OwenSampler {
    /** A run of more work than this, about ten minutes of one core, is refused unless the options give the samples. */
    static final WorkLimit UNASKED_RUN = WorkLimit.ofSteps(2e11);

    /** A run of more work than this, several days of one core, is always refused. */
    static final WorkLimit ANY_RUN = WorkLimit.ofSteps(1e14);

    private final List<String> names;
    private final Teams teams;
    private final Sweeps game;
    private final Options options;
    private final long steps;
    private final boolean isSteep;
    private final Rounds rounds;

    OwenSampler(List<String> names, Teams teams, Sweeps game, boolean isSteep, Options options) {
        this.names = names;
        this.game = game;
        this.teams = teams;
        this.options = options;
        steps = Math.max(game.steps(), 16);
        this.isSteep = isSteep;
        rounds = new Rounds(game, steps, options, round -> new OwenSampleJob(game, teams, round));
    }

    OwenValue run() {
        requireFeasible();
        if (options.samples().isPresent()) {
            rounds.draw(options.samples().getAsLong());
        } else {
            rounds.drawEnough(() -> List.of(nodes()));
        }
        Ranking totals = rounds.estimate(
                teams.names(), names.size(), new double[teams.count()], isSteep, this::rareMarginalOfTeam);
        return new OwenValue(teams, rounds.report(nodes()), totals);
    }

    private Ranking nodes() {
        return rounds.estimate(names, 0, new double[names.size()], isSteep, game::rareMarginal)
                .without(teams.given());
    }

    private double rareMarginalOfTeam(int team) {
        return IntStream.range(0, teams.size(team))
                .mapToDouble(index -> game.rareMarginal(teams.member(team, index)))
                .max()
                .orElse(0);
    }

    private void requireFeasible() {
        long orders = options.samples().orElse(rounds.fewest());
        double work = (double) orders * (double) steps;
        double most = options.steps(ANY_RUN);
        if (work <= (options.samples().isPresent() ? most : options.steps(UNASKED_RUN))) {
            return;
        }
        Note refusal = Note.error(
                        Note.Kind.LIMIT,
                        "the Owen value of this game cannot be found exactly on this graph, and sampling "
                                + game.describe(orders) + " among these " + names.size() + " nodes would take "
                                + (work > most ? "days." : "too long."))
                .advising(
                        "Use a game in which it is exact, such as fringe or closeness, or ",
                        Setting.VALUE.is("shapley"),
                        ".");
        throw new InputException(
                2.0 * (double) steps > most
                        ? refusal
                        : refusal.advising("Or accept a rougher result with a small ", Setting.SAMPLES.is("N"), "."));
    }
}
