package dev.clout.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of the tests, on the master that the build names, and edges to give it. */
final class Cluster {
    static final SparkSession SPARK = SparkSession.builder()
            .master(System.getProperty("spark.master", "local[2,2]"))
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();

    private Cluster() {}

    /** Seeded edges with loops and repeats, and the isolated node n. */
    static Dataset<Row> edges(int n, int m) {
        SplittableRandom random = new SplittableRandom(n);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < m; i++) {
            rows.add(RowFactory.create(
                    random.nextLong(n), random.nextLong(1 + random.nextInt(n)), 0.1 + random.nextDouble()));
        }
        rows.add(RowFactory.create((long) n, (long) n, 1.0));
        return SPARK.createDataFrame(rows, StructType.fromDDL("src BIGINT, dst BIGINT, weight DOUBLE"));
    }
}
