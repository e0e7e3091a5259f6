package dev.clout.spark;

import dev.clout.cli.RankHost;
import dev.clout.game.Ranking;
import dev.clout.graph.InputException;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Job;
import dev.clout.run.Progress;
import dev.clout.run.Runner;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import scala.jdk.javaapi.OptionConverters;

/** The entry for {@code spark-submit}: the flags and output of {@code clout rank}, and {@code --joins}. */
public final class SparkRank implements RankHost {
    private static final String JOINS = "--joins";
    private static final List<String> SOURCES = List.of("source", "src", "from");
    private static final List<String> TARGETS = List.of("target", "dst", "to");

    private final boolean usesJoins;

    private SparkRank(boolean usesJoins) {
        this.usesJoins = usesJoins;
    }

    public static void main(String[] args) {
        int code = run(args);
        OptionConverters.toJava(SparkSession.getDefaultSession()).ifPresent(SparkSession::stop);
        // A cluster manager reports any call of System.exit as a failure, even with the code 0.
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        boolean usesJoins = words.removeIf(JOINS::equals);
        if (!words.isEmpty() && words.get(0).equals("rank")) {
            words.remove(0);
        }
        return new SparkRank(usesJoins).rank(words.toArray(new String[0]));
    }

    /** Started on first use, so that help and wrong flags need no cluster. */
    private static SparkSession session() {
        try {
            return SparkSession.builder().getOrCreate();
        } catch (Exception e) {
            throw new InputException(SparkFailure.describe(e), e);
        }
    }

    @Override
    public Runner runner() {
        Runner runner = new SparkRunner(session());
        return new Runner() {
            @Override
            public <R> R run(String task, Job<R> job, Progress progress) {
                try {
                    return runner.run(task, job, progress);
                } catch (SparkFailure e) {
                    throw new InputException(e.note(), e);
                }
            }
        };
    }

    @Override
    public InputStream open(String location) {
        return open(location, LoggerFactory.getLogger(SparkRank.class)::warn);
    }

    @Override
    public InputStream open(String location, Consumer<String> warnings) {
        try {
            return new Location(session(), location, warnings).open();
        } catch (Exception e) {
            throw explain(location, e);
        }
    }

    @Override
    public boolean usesJoins() {
        return usesJoins;
    }

    @Override
    public Ranking rankByJoins(JoinRequest request) {
        JoinGame game = JoinGame.named(request.game(), request.k());
        List<String> warnings = new ArrayList<>();
        try {
            Dataset<Row> table = new Location(session(), request.location(), warnings::add).table();
            String source = column(table, request.sourceColumn(), Setting.SOURCE_COLUMN, SOURCES);
            String target = column(table, request.targetColumn(), Setting.TARGET_COLUMN, TARGETS);
            EdgeTable edges = EdgeTable.of(table, source, target);
            Joins joins = new Joins(request.directed() ? edges.directed() : edges);
            Ranking ranking = best(joins.scores(game, request.value()), request.top())
                    .withTypedNote(Note.info(
                            Note.Kind.INPUT,
                            "Read " + request.location() + ": " + Wording.count(joins.nodeCount(), "node") + ", "
                                    + Wording.count(joins.edgeCount(), "edge") + ", "
                                    + (request.directed() ? "directed" : "undirected")
                                    + ". Loops, repeats and all columns but " + Spelling.quote(source) + " and "
                                    + Spelling.quote(target) + " were ignored."));
            for (String warning : warnings) {
                ranking = ranking.withTypedNote(Note.warning(Note.Kind.INPUT, warning));
            }
            return ranking;
        } catch (Exception e) {
            throw explain(request.location(), e);
        }
    }

    /** Guesses by name alone: in a table without a header, a guess by place would lose the first edge. */
    private static String column(Dataset<Row> table, @Nullable String named, Setting setting, List<String> usual) {
        if (named != null) {
            return named;
        }
        for (String column : table.columns()) {
            if (usual.contains(column.toLowerCase(Locale.ROOT))) {
                return column;
            }
        }
        throw new InputException(Report.fault(
                JOINS + " needs Parquet or CSV with a column named " + usual.get(0) + ", or else ",
                setting,
                ". The table has " + Spelling.list(List.of(table.columns())) + "."));
    }

    private static Ranking best(Dataset<Row> scores, int top) {
        Dataset<Row> sorted = scores.orderBy(functions.desc("score"), functions.asc("node"));
        List<Row> rows = (top == Integer.MAX_VALUE ? sorted : sorted.limit(top))
                .select(functions.col("node").cast(DataTypes.StringType), functions.col("score"))
                .collectAsList();
        return Ranking.exact(
                rows.stream().map(row -> row.getString(0)).toList(),
                rows.stream().mapToDouble(row -> row.getDouble(1)).toArray());
    }

    /** Spark throws checked exceptions that it does not declare, with messages of many lines. */
    private static RuntimeException explain(String location, Exception fault) {
        if (fault instanceof SparkThrowable) {
            return new InputException(Report.fault(location + ": ", SparkFailure.describe(fault)), fault);
        }
        return fault instanceof RuntimeException unchecked ? unchecked : new Report(location).locate(fault);
    }
}
