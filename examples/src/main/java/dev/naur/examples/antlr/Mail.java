package dev.naur.examples.antlr;

import dev.naur.Action;
import dev.naur.Example;
import dev.naur.Grammar;
import dev.naur.Parser;
import java.util.List;

/** Rules that sort mail. The grammar is ANTLR's, and these records take the place of a visitor. */
@Grammar(files = "Mail.g4")
@Example(
    rule = "filters",
    accepts = {"", "WHEN size > 9 THEN drop;"},
    rejects = "when not is \"a keyword\" then drop;")
public interface Mail {
  /** All filters of a file. */
  Parser<List<Filter>> filters();

  /** Restated with labels, so that all steps go into one list. */
  @Action("<filter> ::= <WHEN> test:<test> <THEN> steps:<step> (',' steps:<step>)* ';'")
  record Filter(Test test, List<Step> steps) {}

  /** What a message must be like. The alternative {@code # Group} passes its test on. */
  sealed interface Test {}

  /** The opposite of a test. */
  @Action("# Not")
  record Not(Test test) implements Test {}

  /** Both tests. */
  @Action("# And")
  record And(Test left, Test right) implements Test {}

  /** Either test. */
  @Action("# Or")
  record Or(Test left, Test right) implements Test {}

  /** Its components have the names of the grammar's labels. */
  @Action("# Is")
  record Is(String field, String text) implements Test {}

  /** Its components take the items in order, as only one of those has a label. */
  @Action("# Compare")
  record Compare(String field, char op, int limit) implements Test {}

  /** What is done with a message. */
  sealed interface Step {}

  /** Puts it into a folder. */
  @Action("# Move")
  record Move(String folder) implements Step {}

  /** Throws it away. */
  @Action("# Drop")
  record Drop() implements Step {}

  /** A string without its quotes. */
  @Action("<STRING>")
  static String string(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }
}
