package demo;

import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.sum;

import dev.naur.examples.log.Traffic;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Prints the totals of access logs, and the first of their visits and bad lines. */
public final class Main {
  private Main() {}

  public static void main(String[] paths) {
    if (paths.length == 0) {
      System.err.println("Give the logs to read: files, folders or globs.");
      System.exit(2);
    }
    SparkSession spark = SparkSession.builder().appName("Access logs").getOrCreate();
    try {
      Logs logs = Logs.read(spark, paths);
      logs.visits().show(5);
      logs.badLines().show(5, false);
      System.out.println(totals(logs));
    } finally {
      spark.stop();
    }
  }

  private static Traffic totals(Logs logs) {
    long hits = 0;
    long bytes = 0;
    SortedMap<Integer, Long> statuses = new TreeMap<>();
    for (Row row : logs.visits().groupBy("status").agg(count("*"), sum("bytes")).collectAsList()) {
      statuses.put(row.getInt(0), row.getLong(1));
      hits += row.getLong(1);
      bytes += row.isNullAt(2) ? 0 : row.getLong(2);
    }
    return new Traffic(hits, bytes, statuses, logs.badLines().count());
  }
}
