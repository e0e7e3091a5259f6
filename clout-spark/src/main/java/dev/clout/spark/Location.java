package dev.clout.spark;

import dev.clout.graph.InputException;
import dev.clout.io.text.Packing;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Reads a file, a folder of parts or a pattern, on any file system that Spark reaches. */
final class Location {
    private static final byte[] PARQUET_MARK = "PAR1".getBytes(StandardCharsets.US_ASCII);

    private final SparkSession spark;
    private final String name;
    private final Consumer<String> warnings;
    private final Parts parts;
    private final Path first;
    private final boolean isParquet;

    Location(SparkSession spark, String name, Consumer<String> warnings) throws IOException {
        this.spark = spark;
        this.name = name;
        this.warnings = warnings;
        parts = new Parts(spark, name, warnings);
        first = parts.files().get(0);
        try (InputStream in = parts.system().open(first)) {
            isParquet = Arrays.equals(in.readNBytes(PARQUET_MARK.length), PARQUET_MARK);
        }
    }

    /** Parquet, or else CSV with a header. */
    Dataset<Row> table() {
        return isParquet ? parquet() : csv();
    }

    /** What Clout's readers should see: a single file in its own format, and Parquet or parts as one CSV text. */
    InputStream open() throws IOException {
        if (parts.isOneFile() && !isParquet) {
            return openOneFile();
        }
        Dataset<Row> table = table();
        if (table.columns().length < 2) {
            throw new InputException(name + " has only the columns " + Spelling.list(List.of(table.columns()))
                    + ". Parts must be Parquet or CSV with a header; give a file in any other format by itself.");
        }
        return new TableText(table);
    }

    private InputStream openOneFile() throws IOException {
        if (CsvDialect.isNamedBySpark(first) || first.getName().matches("(?i).*\\.[ct]sv(\\.\\w+)?")) {
            Quoting quoting;
            try (InputStream file = parts.system().open(first)) {
                quoting = Quoting.of(Packing.unpack(file));
            }
            // Clout's readers have their own words for bad quotes, and take what is not CSV at all.
            if (!quoting.isMalformed()
                    && CsvDialect.of(List.of(first), List.of(quoting), warnings).escape() == Escape.BACKSLASH) {
                InputStream file = parts.system().open(first);
                return new DoubledQuotes(Packing.unpack(file), file, quoting.delimiter());
            }
        }
        return parts.system().open(first);
    }

    private Dataset<Row> parquet() {
        List<Path> files = parts.files();
        List<String> columns = files.size() == 1 ? List.of() : parts.inspect(Location::parquetColumns);
        for (int i = 1; i < columns.size(); i++) {
            if (!columns.get(i).equalsIgnoreCase(columns.get(0))) {
                warnings.accept(first + " has the columns " + columns.get(0) + ", but " + files.get(i) + " has "
                        + columns.get(i) + ". Spark takes one part's columns, and reads missing cells as empty.");
                break;
            }
        }
        return parts.load(spark.read().format("parquet"));
    }

    private static String parquetColumns(Configuration settings, Path file) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(HadoopInputFile.fromPath(file, settings))) {
            return reader.getFileMetaData().getSchema().getFields().stream()
                    .map(field -> Spelling.quote(field.getName()))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .collect(Collectors.joining(", "));
        }
    }

    private Dataset<Row> csv() {
        CsvDialect dialect = CsvDialect.of(parts.files(), parts.inspect(Location::quoting), warnings);
        DataFrameReader reader = spark.read()
                .format("csv")
                .option("header", true)
                .option("sep", String.valueOf(dialect.delimiter()))
                .option("escape", dialect.escape().character())
                .option("enforceSchema", false);
        // Left to find the columns itself, Spark would read a partition src=007 as the number 7, and would take the
        // names of multi-line files for patterns a second time.
        StructType texts = new StructType();
        for (String column : parts.load(reader).columns()) {
            texts = texts.add(column, DataTypes.StringType);
        }
        return parts.load(reader.schema(texts).option("multiLine", dialect.multiLine()));
    }

    private static Quoting quoting(Configuration settings, Path file) throws IOException {
        try (InputStream text = CodecStreams.createInputStream(settings, file)) {
            return Quoting.of(text);
        }
    }
}
