package dev.clout.spark;

import dev.clout.graph.InputException;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import scala.jdk.javaapi.CollectionConverters;

/** A file, or a folder of parts, on any file system that Spark reaches. */
final class Location {
    private static final byte[] PARQUET_MARK = "PAR1".getBytes(StandardCharsets.US_ASCII);
    private static final int ROWS_A_BATCH = 4096;

    private final SparkSession spark;
    private final String name;
    private final Path path;
    private final FileSystem files;
    private final boolean isParquet;

    Location(SparkSession spark, String name) throws IOException {
        this.spark = spark;
        this.name = name;
        path = new Path(name);
        files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
        try (InputStream in = files.open(firstFile())) {
            isParquet = Arrays.equals(in.readNBytes(PARQUET_MARK.length), PARQUET_MARK);
        } catch (FileNotFoundException e) {
            throw (IOException) new NoSuchFileException(name).initCause(e);
        }
    }

    private Path firstFile() throws IOException {
        if (!isFolder()) {
            return path;
        }
        for (RemoteIterator<LocatedFileStatus> parts = files.listFiles(path, true); parts.hasNext(); ) {
            LocatedFileStatus part = parts.next();
            if (part.getLen() > 0 && !part.getPath().getName().matches("[._].*")) {
                return part.getPath();
            }
        }
        throw new InputException(name + " is a folder with no data in it");
    }

    private boolean isFolder() throws IOException {
        return files.getFileStatus(path).isDirectory();
    }

    /** Parquet, or else CSV with a header. */
    Dataset<Row> table() {
        return isParquet
                ? spark.read().parquet(name)
                : spark.read()
                        .option("header", true)
                        .option("escape", "\"")
                        .option("enforceSchema", false)
                        .csv(name);
    }

    /** What Clout's readers should see: a single file as it is, and Parquet or a folder as one CSV text. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer than an Enumeration
    InputStream open() throws IOException {
        if (!isParquet && !isFolder()) {
            return files.open(path);
        }
        Dataset<Row> table = table();
        Column[] texts = Arrays.stream(table.columns())
                .map(column -> EdgeTable.column(table, column).cast(DataTypes.StringType))
                .toArray(Column[]::new);
        Iterator<Row> rows = table.select(texts).toLocalIterator();
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private final StringBuilder batch = new StringBuilder(line(List.of(table.columns())));

            @Override
            public boolean hasMoreElements() {
                return !batch.isEmpty() || rows.hasNext();
            }

            @Override
            public InputStream nextElement() {
                for (int i = 0; i < ROWS_A_BATCH && rows.hasNext(); i++) {
                    batch.append(line(CollectionConverters.asJava(rows.next().toSeq())));
                }
                byte[] bytes = batch.toString().getBytes(StandardCharsets.UTF_8);
                batch.setLength(0);
                return new ByteArrayInputStream(bytes);
            }
        });
    }

    private static String line(List<?> cells) {
        return cells.stream()
                .map(cell -> Objects.toString(cell, "").replace("\"", "\"\""))
                .collect(Collectors.joining("\",\"", "\"", "\"\n"));
    }
}
