package dev.naur.examples.sql;

import dev.naur.Expected;
import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** SQL's SELECT, to a tree of records. */
@Grammar(longestMatch = true, ignoreCase = true)
@Skip("[ \t\r\n] | '--' [^\r\n]* | '/*' (!'*/' .)* '*/'")
@Rule(
    """
    <rows>   ::= <select>
    <source> ::= <relation>
    <expr>   ::= '(' <expr> ')'
    <alias>  ::= 'as'? name:<name>
    <name>   ::= <word> | <quoted name>
    """)
@Token(value = "<word> ::= [\\p{L}_] [\\p{L}\\p{M}0-9_]*", notKeyword = true)
@Token("<count> ::= [0-9]+")
@Expected(rule = "name", as = "a name")
@Expected(rule = "source", as = "a table")
public interface Sql {
  @Rule("query:<query> ';'?")
  Parser<Query> statement();

  @Expected(as = "an expression")
  Parser<Expr> expr();

  @Rule(
      """
      rows:<rows> ('order' 'by' orderBy:<order> ++ ',')?
      ('limit' limit:<count>)? ('offset' offset:<count>)?
      """)
  record Query(Rows rows, List<Order> orderBy, Optional<Long> limit, Optional<Long> offset) {}

  @Rule("<expr> <direction>")
  record Order(Expr value, Direction direction) {}

  enum Direction {
    @Rule("'asc'?")
    ASCENDING,
    @Rule("'desc'")
    DESCENDING
  }

  sealed interface Rows {}

  @Rule("<rows> ::= <rows> 'union' 'all'? <select>")
  record Union(Rows left, boolean all, Select right) implements Rows {}

  @Rule(
      """
      'select' distinct:'distinct'? items:<item> ++ ','
      ('from' from:<source> ++ ',')?
      ('where' where:<expr>)?
      ('group' 'by' groupBy:<expr> ++ ',')?
      ('having' having:<expr>)?
      """)
  record Select(
      boolean distinct,
      List<Item> items,
      List<Source> from,
      Optional<Expr> where,
      List<Expr> groupBy,
      Optional<Expr> having)
      implements Rows {}

  sealed interface Item {}

  @Rule("<item> ::= (table:<name> '.')? '*'")
  record Star(Optional<String> table) implements Item {}

  @Rule("<item> ::= <expr> <alias>?")
  record Output(Expr value, Optional<String> alias) implements Item {}

  sealed interface Source {}

  @Rule("<relation> ::= <name> ++ '.' <alias>?")
  record Table(List<String> path, Optional<String> alias) implements Source {}

  @Rule("<relation> ::= '(' <query> ')' <alias>")
  record Derived(Query query, String alias) implements Source {}

  @Rule("<source> ::= <source> 'cross' 'join' <relation>")
  record CrossJoin(Source left, Source right) implements Source {}

  @Rule(
      """
      <source> ::= left:<source> kind:<join kind> 'join' right:<relation>
                   ('on' on:<expr> | 'using' '(' using:<name> ++ ',' ')')
      """)
  record Join(Source left, JoinKind kind, Source right, Optional<Expr> on, List<String> using)
      implements Source {}

  enum JoinKind {
    @Rule("'inner'?")
    INNER,
    @Rule("'left' 'outer'?")
    LEFT,
    @Rule("'right' 'outer'?")
    RIGHT,
    @Rule("'full' 'outer'?")
    FULL
  }

  sealed interface Expr {}

  @Rule("<expr> ::= <expr> 'or' <expr> %left 1")
  record Or(Expr left, Expr right) implements Expr {}

  @Rule("<expr> ::= <expr> 'and' <expr> %left 2")
  record And(Expr left, Expr right) implements Expr {}

  @Rule("<expr> ::= 'not' <expr> %prec 3")
  record Not(Expr operand) implements Expr {}

  @Rule("<expr> ::= <expr> ('=' | '<>' | '!=' | '<=' | '<' | '>=' | '>') <expr> %nonassoc 4")
  record Compare(Expr left, String operator, Expr right) implements Expr {}

  @Rule("<expr> ::= <expr> 'is' 'not'? 'null' %prec 4")
  record IsNull(Expr value, boolean not) implements Expr {}

  @Rule("<expr> ::= <expr> 'not'? 'like' <expr> %nonassoc 4")
  record Like(Expr value, boolean not, Expr pattern) implements Expr {}

  /** With {@code %above}, the first {@code AND} is never read as logic. */
  @Rule("<expr> ::= <expr> 'not'? 'between' %above(4, <expr>) 'and' <expr> %nonassoc 4")
  record Between(Expr value, boolean not, Expr low, Expr high) implements Expr {}

  @Rule("<expr> ::= <expr> 'not'? 'in' '(' <expr> ++ ',' ')' %prec 4")
  record InList(Expr value, boolean not, List<Expr> list) implements Expr {}

  @Rule("<expr> ::= <expr> 'not'? 'in' '(' <query> ')' %prec 4")
  record InQuery(Expr value, boolean not, Query query) implements Expr {}

  @Rule("<expr> ::= 'exists' '(' <query> ')'")
  record Exists(Query query) implements Expr {}

  @Rule("<expr> ::= '(' <query> ')'")
  record Subquery(Query query) implements Expr {}

  @Rule(
      """
      <expr> ::= <expr> ('||') <expr>            %left 5
               | <expr> ('+' | '-') <expr>       %left 6
               | <expr> ('*' | '/' | '%') <expr> %left 7
      """)
  record Binary(Expr left, String operator, Expr right) implements Expr {}

  @Rule("<expr> ::= ('+' | '-') <expr> %prec 8")
  record Signed(char sign, Expr operand) implements Expr {}

  @Rule("<expr> ::= <name> '(' '*' ')'")
  record CallOnRows(String function) implements Expr {}

  @Rule("<expr> ::= <name> '(' 'distinct'? <expr> ** ',' ')'")
  record Call(String function, boolean distinct, List<Expr> arguments) implements Expr {}

  @Rule("<expr> ::= <name> ++ '.'")
  record Column(List<String> path) implements Expr {}

  @Rule("<expr> ::= 'case' <expr>? <when>+ ('else' <expr>)? 'end'")
  record Case(Optional<Expr> subject, List<When> cases, Optional<Expr> otherwise) implements Expr {}

  @Rule("'when' <expr> 'then' <expr>")
  record When(Expr test, Expr result) {}

  @Rule("<expr> ::= <number>")
  record Num(BigDecimal value) implements Expr {}

  @Rule("<expr> ::= <string>")
  record Text(String value) implements Expr {}

  enum Constant implements Expr {
    @Rule("<expr> ::= 'null'")
    NULL,
    @Rule("<expr> ::= 'true'")
    TRUE,
    @Rule("<expr> ::= 'false'")
    FALSE
  }

  @Token("([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)?")
  Parser<BigDecimal> number();

  @Token("\"'\" text:([^'] | \"''\")* \"'\"")
  static String string(String text) {
    return text.replace("''", "'");
  }

  @Token("'\"' text:([^\"] | '\"\"')+ '\"'")
  static String quotedName(String text) {
    return text.replace("\"\"", "\"");
  }
}
