package dev.naur.bench;

import dev.naur.bench.inputs.Input;
import java.util.List;

/** For each example language, what an error at the very end of its input costs. */
final class ErrorRows {
  static final List<Row> ALL =
      List.of(
          row("json", Contender.JSON, Input.JSON_1MB_WRONG),
          row("csv", Contender.CSV, Input.CSV_WRONG),
          row("toml", Contender.TOML, Input.TOML_WRONG),
          row("sql", Contender.SQL, Input.QUERIES_WRONG),
          row("script", Contender.SCRIPT, Input.SCRIPT_WRONG),
          row("vet", Contender.VET, Input.PATIENTS_WRONG),
          row("rps", Contender.RPS, Input.MOVES_WRONG),
          row("calculator", Contender.CALCULATOR, Input.SUM_WRONG),
          row("calculator-textbook", Contender.CALCULATOR_TEXTBOOK, Input.SUM_WRONG),
          row("calculator-by-hand", Contender.CALCULATOR_BY_HAND, Input.SUM_WRONG),
          row("statements", Contender.STATEMENTS, Input.PROGRAM_1MB_WRONG),
          row("log", Contender.LOG, Input.LOG_LINES_WRONG),
          row("phone", Contender.PHONE, Input.PHONE_NUMBERS_WRONG));

  private ErrorRows() {}

  private static Row row(String language, Contender contender, Input wrong) {
    Fork fork = Fork.of(contender, wrong.right(), wrong);
    return new Row(
        "error-" + language,
        List.of(fork),
        results -> List.of(Rows.time(results, "an error at the end, over accepting", fork)));
  }
}
