package dev.clout.family.influence;

import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The estimator of ASV-RR and ASNI-RR (Chen and Teng 2017), for any semivalue. It draws reverse-reachable sets in
 * batches, until a {@link StoppingRule} finds that the variance seen gives the accuracy of their theorems 3 and 4.
 */
final class Estimator {
    private static final String TASK = "Simulating spreads";
    private static final double MOST_GROWTH = 8;

    private final Graph graph;
    private final Triggers triggers;
    private final Roots roots;
    private final BitSet given;
    private final List<Semivalue> values;
    private final PayoffTables payoffTables;
    private final Accuracy accuracy;
    private final Options options;
    private final int n;
    private final int k;
    private final Roulette roulette;

    Estimator(
            Graph graph,
            Triggers triggers,
            Roots roots,
            BitSet given,
            List<Semivalue> values,
            Accuracy accuracy,
            Options options) {
        this.graph = graph;
        this.triggers = triggers;
        this.roots = roots;
        this.given = given;
        this.values = values;
        this.accuracy = accuracy;
        this.options = options;
        this.n = graph.nodeCount();
        this.k = Math.min(options.top(), n - given.cardinality());
        this.payoffTables = new PayoffTables(values, SizeFactor.one(), n, given.cardinality());
        this.roulette = options.samples().isPresent() ? Roulette.NONE : Roulette.forGraph(n);
    }

    List<Ranking> rank() {
        List<Payments> payments = new ArrayList<>();
        for (Semivalue value : values) {
            payments.add(new Payments(n, roulette.isPlayed() && given.isEmpty() && value.isShapley(n)));
        }
        drawEnough(payments, (sets, seed) -> draw(sets, seed, payments));
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < values.size(); value++) {
            Payments paid = payments.get(value);
            rankings.add(withNotes(ranking(graph.names(), paid), values.get(value), paid.sets()));
        }
        return rankings;
    }

    /** The Owen value, with the same guarantee for the nodes as the Shapley value has. */
    OwenValue owen(Teams teams) {
        Payments nodes = new Payments(n, false);
        Payments totals = new Payments(teams.count(), false);
        drawEnough(List.of(nodes), (sets, seed) -> {
            TeamScoreJob job = new TeamScoreJob(triggers, roots, teams, roulette, sets, seed);
            job.addTo(List.of(nodes, totals), options.run(TASK, job));
        });
        return new OwenValue(
                teams,
                withNotes(ranking(graph.names(), nodes), Semivalue.shapley(), nodes.sets()),
                ranking(teams.names(), totals));
    }

    /** Draws so many sets, and adds what they pay. */
    private interface Batch {
        void draw(long sets, long seed);
    }

    /** Draws the sets that the options ask for, or else until these payments are accurate. */
    private void drawEnough(List<Payments> payments, Batch batch) {
        if (options.samples().isPresent()) {
            batch.draw(options.samples().getAsLong(), Streams.derive(options.seed(), "scores"));
            return;
        }
        StoppingRule rule = new StoppingRule(accuracy, n, k);
        new SamplingLoop(SetJob.firstBatch(n), MOST_GROWTH).run(new SamplingLoop.Sample() {
            private long drawn;

            @Override
            public long growTo(long size) {
                batch.draw(
                        Accuracy.whole((double) size) - drawn, Streams.derive(options.seed(), "scores after " + drawn));
                drawn = size;
                return drawn;
            }

            @Override
            public double sizeWanted() {
                return payments.stream().mapToDouble(rule::setsWanted).max().orElse(0);
            }
        });
    }

    private void draw(long sets, long seed, List<Payments> payments) {
        ScoreJob job = new ScoreJob(triggers, roots, given, payoffTables, roulette, sets, seed);
        long[] result = options.run(TASK, job);
        for (int value = 0; value < payments.size(); value++) {
            job.addTo(payments.get(value), result, value);
        }
    }

    private Ranking ranking(List<String> names, Payments paid) {
        double sets = (double) paid.sets();
        double scale = roots.meanWeight() / (sets / n);
        boolean mayMissNodes = roots.maySkip(paid.sets()) || roulette.isPlayed();
        double[] scores = new double[names.size()];
        double[] errors = new double[names.size()];
        for (int node = 0; node < scores.length; node++) {
            double sum = paid.sums[node];
            double squares = paid.squares[node];
            // A node that no set held is as uncertain as if one had.
            double spread = squares == 0 && mayMissNodes ? 1 : Math.max(0, squares - sum * sum / sets);
            // With node weights, any node may lie in the sets of a heavy root too seldom for the sample to show it.
            spread += roots.weights.isNone() ? 0 : 1;
            scores[node] = roots.meanWeight() * (n * (sum + paid.shift()) / sets);
            errors[node] = scale * Math.sqrt(spread * sets / (sets - 1) + paid.shift() * paid.shift());
        }
        return Ranking.sampled(names, scores, errors).withSamples(paid.sets());
    }

    private Ranking withNotes(Ranking ranking, Semivalue value, long sets) {
        String drawn = "Estimated from " + sets + " simulated spreads";
        if (options.samples().isPresent()) {
            return ranking.withTypedNote(Note.info(
                    Note.Kind.SAMPLING,
                    drawn,
                    ". With ",
                    Setting.SAMPLES,
                    " there is no guarantee, so judge by the standard errors."));
        }
        double kth = ranking.score(ranking.nodeAt(k));
        int players = n - given.cardinality();
        boolean isSolo = value.isSolo(players);
        String unit = Wording.number(roots.meanWeight());
        boolean bounded = kth >= roots.meanWeight() || (isSolo && given.isEmpty() && roots.weights.isNone());
        String source = isSolo ? "theorem 4" : "theorem 3";
        String percent = Wording.number(100 * accuracy.epsilon()) + "%";
        Ranking noted = ranking.withTypedNote(Note.info(
                Note.Kind.SAMPLING,
                drawn + ". Every score is off by at most " + percent
                        + " of its true value or of " + (bounded ? "the true score at rank " + k : unit)
                        + ", whichever is larger (Chen and Teng, " + source + "). " + accuracy.confidence(n)));
        return bounded
                ? noted
                : noted.withTypedNote(Note.info(
                        Note.Kind.SAMPLING,
                        "The score at rank " + k + " is only about " + Wording.number(kth) + ". Scores below " + unit
                                + " may be off by more than " + percent + " of their own size."));
    }
}
