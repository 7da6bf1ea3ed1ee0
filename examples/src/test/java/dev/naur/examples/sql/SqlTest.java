package dev.naur.examples.sql;

import static dev.naur.examples.Checks.compiled;
import static dev.naur.examples.Checks.data;
import static dev.naur.examples.Checks.error;
import static dev.naur.examples.Checks.place;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SqlTest {
  private static final Sql SQL = new SqlParser();

  /** The tree without its components' names, and with a column or number as it was written. */
  private static String shape(Object tree) {
    return tree.toString()
        .replaceAll("Column\\[path=\\[(\\w+)]]|Num\\[value=([^]]+)]", "$1$2")
        .replaceAll("\\w+=|Optional\\.?", "");
  }

  private static String expr(String text) {
    return shape(SQL.expr().parse(text).orElseThrow());
  }

  private static Sql.Select select(String text) {
    return (Sql.Select) SQL.statement().parse(text).orElseThrow().rows();
  }

  @Test
  void operatorLevels() {
    assertEquals("Or[a, And[Not[Compare[b, <=, 1]], c]]", expr("a OR not b <= 1 And c"));
    assertEquals(
        "Binary[Binary[a, -, Binary[Signed[-, b], *, 2.5]], -, c]", expr("a - -b * 2.5 - c"));
    assertEquals("And[Between[a, true, 1, 2], b]", expr("a not between 1 and 2 and b"));
    assertFalse(SQL.expr().matches("a < b < c"));
  }

  @Test
  void predicatesAndValues() {
    assertEquals("IsNull[Column[[t, order]], true]", expr("t.\"order\" is not null"));
    assertEquals("Like[notes, false, Text[it's -- %]]", expr("notes like 'it''s -- %'"));
    assertEquals("InList[a, false, [1, NULL]]", expr("a in (1, null)"));
    assertEquals(
        "Binary[CallOnRows[count], /, Call[sum, true, [a]]]", expr("count(*) / sum(distinct a)"));
    assertEquals("Case[empty, [When[a, 1]], [2]]", expr("case when a then 1 else 2 end"));
    assertInstanceOf(Sql.InQuery.class, SQL.expr().parse("a in (select 1)").orElseThrow());
    assertInstanceOf(Sql.Subquery.class, SQL.expr().parse("((select 1))").orElseThrow());
    assertInstanceOf(Sql.Exists.class, SQL.expr().parse("exists (select 1)").orElseThrow());
  }

  @Test
  void aliasesWithAndWithoutAs() {
    Sql.Select select = select("SeLeCt t.*, a b, c AS ask /* , d */ FROM s.t, u fromage -- end");
    assertEquals("[Star[[t]], Output[a, [b]], Output[c, [ask]]]", shape(select.items()));
    assertEquals("[Table[[s, t], empty], Table[[u], [fromage]]]", shape(select.from()));
  }

  @Test
  void joinsGroupToTheLeft() {
    assertEquals(
        "[Join[Join[CrossJoin[Table[[a], empty], Table[[b], empty]], INNER, Table[[c], empty], [x], []], LEFT, Table[[d], [e]], empty, [k]]]",
        shape(
            select("select * from a cross join b join c on x left outer join d e using (k)")
                .from()));
    assertInstanceOf(Sql.Derived.class, select("select * from (select 1) one").from().get(0));
  }

  @Test
  void clauses() {
    Sql.Query query =
        SQL.statement()
            .parse(
                "select distinct a group by a, b having c union all select 2 order by a desc, b limit 5;")
            .orElseThrow();
    assertEquals(
        "Query[Union[Select[true, [Output[a, empty]], [], empty, [a, b], [c]], true, Select[false, [Output[2, empty]], [], empty, [], empty]], [Order[a, DESCENDING], Order[b, ASCENDING]], [5], empty]",
        shape(query));
  }

  @Test
  void errors() {
    assertEquals("UNEXPECTED_STRING 1:11", place(SQL.statement().parse("select a, from t")));
    assertTrue(error(SQL.statement().parse("select 1 /* a")).message().endsWith("began at 1:10"));
  }

  @Test
  void parsesTheJoinOrderBenchmarkWithNoHandOver() throws IOException {
    for (Path file : data("sql/job", ".*\\.sql", 113)) {
      Sql.Select select = (Sql.Select) compiled(SQL.statement(), file).rows();
      long aliases = Files.readString(file).lines().filter(line -> line.contains(" AS ")).count();
      assertEquals(aliases, select.items().size() + select.from().size(), file.toString());
    }
  }
}
