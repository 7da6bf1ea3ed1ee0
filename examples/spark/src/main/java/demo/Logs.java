package demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.examples.log.AccessLog.Hit;
import dev.naur.examples.log.AccessLogParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** Access logs on Spark: the lines that parse, and beside them those that do not. */
public record Logs(Dataset<Visit> visits, Dataset<BadLine> badLines) {
  /** A parser is not serializable. Each executor makes its own here, and its tasks share it. */
  private static final Parser<Hit> HIT = new AccessLogParser().hit();

  /** Takes files, folders or globs. The two datasets share a cache, so a line is parsed once. */
  public static Logs read(SparkSession spark, String... paths) {
    Encoder<Visit> visit = Encoders.bean(Visit.class);
    Encoder<BadLine> badLine = Encoders.bean(BadLine.class);
    Dataset<Tuple2<Visit, BadLine>> lines =
        spark
            .read()
            .text(paths)
            // As a string, a line would have its malformed bytes replaced without a word.
            .select(col("_metadata.file_path"), col("value").cast("binary"))
            .map(
                (MapFunction<Row, Tuple2<Visit, BadLine>>) Logs::parse,
                Encoders.tuple(visit, badLine))
            .cache();
    return new Logs(side(lines, "_1").as(visit), side(lines, "_2").as(badLine));
  }

  private static Tuple2<Visit, BadLine> parse(Row line) throws IOException {
    byte[] bytes = line.getAs(1);
    ParseResult<Hit> result = HIT.parse(new ByteArrayInputStream(bytes));
    if (result instanceof ParseResult.Failure<Hit> failure) {
      String text = new String(bytes, UTF_8);
      return new Tuple2<>(null, BadLine.of(line.getString(0), text, failure.error()));
    }
    return new Tuple2<>(Visit.of(result.orElseThrow()), null);
  }

  private static Dataset<Row> side(Dataset<?> pairs, String name) {
    return pairs.where(col(name).isNotNull()).select(name + ".*");
  }
}
