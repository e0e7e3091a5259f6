package dev.clout.spark;

import dev.clout.io.text.UnreadableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import scala.jdk.javaapi.CollectionConverters;

/** A data frame as CSV with a header, brought to the driver one partition at a time. */
final class TableText extends InputStream {
    private static final int ROWS_A_BATCH = 4096;

    private final Iterator<Row> rows;
    private ByteArrayInputStream batch;

    TableText(Dataset<Row> table) {
        Column[] texts = Arrays.stream(table.columns())
                .map(column -> EdgeTable.column(table, column).cast(DataTypes.StringType))
                .toArray(Column[]::new);
        rows = table.select(texts).toLocalIterator();
        batch = bytes(line(List.of(table.columns())));
    }

    @Override
    public int read() throws IOException {
        return batch().read();
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        return batch().read(into, from, most);
    }

    /** Empty only at the end. */
    private ByteArrayInputStream batch() throws IOException {
        if (batch.available() == 0) {
            StringBuilder lines = new StringBuilder();
            try {
                for (int i = 0; i < ROWS_A_BATCH && rows.hasNext(); i++) {
                    lines.append(line(CollectionConverters.asJava(rows.next().toSeq())));
                }
            } catch (Exception e) {
                // The reader would blame any other exception on the row that it has reached.
                throw (IOException) new UnreadableException(SparkFailure.describe(e)).initCause(e);
            }
            batch = bytes(lines.toString());
        }
        return batch;
    }

    private static ByteArrayInputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String line(List<?> cells) {
        return cells.stream()
                .map(cell -> Objects.toString(cell, "").replace("\"", "\"\""))
                .collect(Collectors.joining("\",\"", "\"", "\"\n"));
    }
}
