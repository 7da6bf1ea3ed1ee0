package dev.naur.bench.peers;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONReader.Feature;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.toml.TomlReadFeature;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.naur.bench.Reading;
import dev.naur.bench.StreamReading;
import java.util.ArrayList;
import java.util.List;

/** The libraries that read one format each. */
public final class Libraries {
  private Libraries() {}

  public static Reading jacksonJson() {
    return jsonReader()::readValue;
  }

  public static Reading jacksonJsonBytes() {
    return new StreamReading(jsonReader()::readValue);
  }

  private static ObjectReader jsonReader() {
    return JsonMapper.builder()
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
        .build()
        .readerFor(Object.class);
  }

  /** Decimals stay BigDecimals, its default: with UseDoubleForDecimals it is far slower. */
  public static Reading fastjson2() {
    return text -> JSON.parse(text, Feature.DisableReferenceDetect);
  }

  public static Reading jacksonToml() {
    ObjectReader reader =
        TomlMapper.builder()
            .enable(TomlReadFeature.PARSE_JAVA_TIME)
            .enable(DeserializationFeature.USE_LONG_FOR_INTS)
            .build()
            .readerFor(Object.class);
    return reader::readValue;
  }

  public static Reading fastCsv() {
    CsvReader.CsvReaderBuilder builder = CsvReader.builder();
    return text -> {
      List<List<String>> rows = new ArrayList<>();
      try (CsvReader<CsvRecord> reader = builder.ofCsvRecord(text)) {
        for (CsvRecord row : reader) {
          rows.add(row.getFields());
        }
      }
      return rows;
    };
  }
}
