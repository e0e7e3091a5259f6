package dev.clout.spark;

import dev.clout.graph.InputException;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * The data files that a name stands for: a file, those in a folder and its partitions ({@code year=2020}), or those
 * that a pattern matches. As far as the name exists it is taken literally, so {@code edges[1].csv} is no pattern.
 */
final class Parts {
    private static final int MOST_TASKS = 1000;

    private final SparkSession spark;
    private final FileSystem system;
    private final Path path;
    private final List<FileStatus> matches;
    private final List<Path> files = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();

    /** The folder that holds the partitions; null if there are none. */
    private final @Nullable Path base;

    Parts(SparkSession spark, String name, Consumer<String> warnings) throws IOException {
        this.spark = spark;
        system = new Path(name).getFileSystem(spark.sparkContext().hadoopConfiguration());
        path = system.makeQualified(new Path(name));
        matches = system.exists(path) ? List.of(system.getFileStatus(path)) : visible(system.globStatus(pattern(path)));
        if (matches.isEmpty()) {
            throw new NoSuchFileException(name);
        }
        for (FileStatus match : matches) {
            if (match.isDirectory()) {
                addFolder(match.getPath());
            } else if (match.getLen() > 0 || matches.size() == 1) {
                files.add(match.getPath());
            }
        }
        base = keepPartitions(name);
        String advice = " A pattern such as '" + name.replaceFirst("/$", "") + "/*' reads subfolders.";
        if (files.isEmpty()) {
            throw new InputException(
                    ignored.isEmpty()
                            ? name + " has no data in it"
                            : name + " has data only in subfolders: " + Spelling.list(ignored) + "." + advice);
        }
        if (!ignored.isEmpty()) {
            warnings.accept(name + ": ignored "
                    + (base == null
                            ? Wording.count(ignored.size(), "subfolder") + ": " + Spelling.list(ignored) + "." + advice
                            : "what lies outside its partitions: " + Spelling.list(ignored)
                                    + ". Move that into one to read it."));
        }
    }

    private Path pattern(Path wanted) throws IOException {
        return wanted.isRoot() || system.exists(wanted)
                ? literal(wanted)
                : new Path(pattern(wanted.getParent()), new Path(null, null, wanted.getName()));
    }

    /** The pattern that matches only this path. */
    private static Path literal(Path path) {
        URI uri = path.toUri();
        return new Path(uri.getScheme(), uri.getAuthority(), uri.getPath().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"));
    }

    /** In order of name, and without what Spark takes for no data, such as {@code _SUCCESS}. */
    private static List<FileStatus> visible(FileStatus @Nullable [] entries) {
        return entries == null
                ? List.of()
                : Arrays.stream(entries)
                        .filter(entry -> !entry.getPath().getName().matches("\\..*|_[^=]*|.*\\._COPYING_"))
                        .sorted()
                        .toList();
    }

    private void addFolder(Path folder) throws IOException {
        for (FileStatus entry : visible(system.listStatus(folder))) {
            if (!entry.isDirectory()) {
                if (entry.getLen() > 0) {
                    files.add(entry.getPath());
                }
            } else if (isPartition(entry.getPath())) {
                addFolder(entry.getPath());
            } else if (!visible(system.listStatus(entry.getPath())).isEmpty()) {
                ignored.add(entry.getPath().getName());
            }
        }
    }

    private boolean isPartition(Path folder) {
        return folder.getName().indexOf('=') > 0 && !folder.equals(path);
    }

    /** Spark reads either partitions or the files beside them, so the latter are ignored. Returns the base. */
    private @Nullable Path keepPartitions(String name) {
        List<Path> bases = files.stream()
                .filter(this::isInPartition)
                .map(this::baseOf)
                .distinct()
                .toList();
        if (bases.isEmpty()) {
            return null;
        }
        if (bases.size() > 1) {
            throw new InputException(name + " matches several partitioned tables, such as " + bases.get(0) + " and "
                    + bases.get(1) + ". Name one of them.");
        }
        files.stream().filter(file -> !isInPartition(file)).forEach(file -> ignored.add(file.getName()));
        files.removeIf(file -> !isInPartition(file));
        return bases.get(0);
    }

    private boolean isInPartition(Path file) {
        return !isOneFile() && isPartition(file.getParent());
    }

    private Path baseOf(Path file) {
        return isPartition(file.getParent()) ? baseOf(file.getParent()) : file.getParent();
    }

    /** Whether the name is that of a file, or a pattern that matches one file. */
    boolean isOneFile() {
        return matches.size() == 1 && !matches.get(0).isDirectory();
    }

    /** Never empty. */
    List<Path> files() {
        return List.copyOf(files);
    }

    FileSystem system() {
        return system;
    }

    /** Looks at every file on the cluster, and returns the findings in the order of {@link #files}. */
    <T> List<T> inspect(Function2<Configuration, Path, T> inspection) {
        SerializableConfiguration settings =
                new SerializableConfiguration(spark.sparkContext().hadoopConfiguration());
        return JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(files.stream().map(Path::toString).toList(), Math.min(files.size(), MOST_TASKS))
                .map(file -> inspection.call(settings.value(), new Path(file)))
                .collect();
    }

    /** Reads the files as one table, in which partitions give columns. */
    Dataset<Row> load(DataFrameReader reader) {
        // Spark lists a folder faster than it looks up the files in it.
        List<Path> paths =
                ignored.isEmpty() ? matches.stream().map(FileStatus::getPath).toList() : files;
        return (base == null ? reader : reader.option("basePath", base.toString()))
                .load(paths.stream().map(each -> literal(each).toString()).toArray(String[]::new));
    }
}
