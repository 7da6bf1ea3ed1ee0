package dev.naur.examples.sql;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * SQL's SELECT, to a tree of records.
 *
 * <p>Logic and arithmetic are two rules with levels, and the predicates lie between them. That
 * keeps the {@code AND} of a {@code BETWEEN} from being read as logic.
 */
@Grammar
@Skip("[ \t\r\n] | '--' [^\r\n]* | '/*' (!'*/' .)* '*/'")
@Rule(
    """
    <rows>      ::= <select>
    <source>    ::= <relation>
    <expr>      ::= <predicate>
    <predicate> ::= <value>
    <value>     ::= '(' <expr> ')'
    <alias>     ::= 'as'i? name:<name>
    <name>      ::= <word> | <quoted name>
    """)
@Token(value = "<word> ::= [\\p{L}_] [\\p{L}\\p{M}0-9_]*", notKeyword = true)
@Token("<count> ::= [0-9]+")
public interface Sql {
  @Rule("query:<query> ';'?")
  Parser<Query> statement();

  Parser<Expr> expr();

  @Rule(
      """
      rows:<rows> ('order'i 'by'i orderBy:<order> ++ ',')?
      ('limit'i limit:<count>)? ('offset'i offset:<count>)?
      """)
  record Query(Rows rows, List<Order> orderBy, Optional<Long> limit, Optional<Long> offset) {}

  @Rule("<expr> <direction>")
  record Order(Expr value, Direction direction) {}

  enum Direction {
    @Rule("'asc'i?")
    ASCENDING,
    @Rule("'desc'i")
    DESCENDING
  }

  sealed interface Rows {}

  @Rule("<rows> ::= <rows> 'union'i 'all'i? <select>")
  record Union(Rows left, boolean all, Select right) implements Rows {}

  @Rule(
      """
      'select'i distinct:'distinct'i? items:<item> ++ ','
      ('from'i from:<source> ++ ',')?
      ('where'i where:<expr>)?
      ('group'i 'by'i groupBy:<expr> ++ ',')?
      ('having'i having:<expr>)?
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

  @Rule("<source> ::= <source> 'cross'i 'join'i <relation>")
  record CrossJoin(Source left, Source right) implements Source {}

  @Rule(
      """
      <source> ::= left:<source> kind:<join kind> 'join'i right:<relation>
                   ('on'i on:<expr> | 'using'i '(' using:<name> ++ ',' ')')
      """)
  record Join(Source left, JoinKind kind, Source right, Optional<Expr> on, List<String> using)
      implements Source {}

  enum JoinKind {
    @Rule("'inner'i?")
    INNER,
    @Rule("'left'i 'outer'i?")
    LEFT,
    @Rule("'right'i 'outer'i?")
    RIGHT,
    @Rule("'full'i 'outer'i?")
    FULL
  }

  sealed interface Expr {}

  @Rule("<expr> ::= <expr> 'or'i <expr> %left 1")
  record Or(Expr left, Expr right) implements Expr {}

  @Rule("<expr> ::= <expr> 'and'i <expr> %left 2")
  record And(Expr left, Expr right) implements Expr {}

  @Rule("<expr> ::= 'not'i <expr> %prec 3")
  record Not(Expr operand) implements Expr {}

  @Rule("<predicate> ::= <value> ('=' | '<>' | '!=' | '<=' | '<' | '>=' | '>') <value>")
  record Compare(Expr left, String operator, Expr right) implements Expr {}

  @Rule("<predicate> ::= <value> 'is'i 'not'i? 'null'i")
  record IsNull(Expr value, boolean not) implements Expr {}

  @Rule("<predicate> ::= <value> 'not'i? 'like'i <value>")
  record Like(Expr value, boolean not, Expr pattern) implements Expr {}

  @Rule("<predicate> ::= <value> 'not'i? 'between'i <value> 'and'i <value>")
  record Between(Expr value, boolean not, Expr low, Expr high) implements Expr {}

  @Rule("<predicate> ::= <value> 'not'i? 'in'i '(' <expr> ++ ',' ')'")
  record InList(Expr value, boolean not, List<Expr> list) implements Expr {}

  @Rule("<predicate> ::= <value> 'not'i? 'in'i '(' <query> ')'")
  record InQuery(Expr value, boolean not, Query query) implements Expr {}

  @Rule("<predicate> ::= 'exists'i '(' <query> ')'")
  record Exists(Query query) implements Expr {}

  @Rule("<value> ::= '(' <query> ')'")
  record Subquery(Query query) implements Expr {}

  @Rule(
      """
      <value> ::= <value> ('||') <value>             %left 1
                | <value> ('+' | '-') <value>        %left 2
                | <value> ('*' | '/' | '%') <value>  %left 3
      """)
  record Binary(Expr left, String operator, Expr right) implements Expr {}

  @Rule("<value> ::= ('+' | '-') <value> %prec 4")
  record Signed(char sign, Expr operand) implements Expr {}

  @Rule("<value> ::= <name> '(' '*' ')'")
  record CallOnRows(String function) implements Expr {}

  @Rule("<value> ::= <name> '(' 'distinct'i? <expr> ** ',' ')'")
  record Call(String function, boolean distinct, List<Expr> arguments) implements Expr {}

  @Rule("<value> ::= <name> ++ '.'")
  record Column(List<String> path) implements Expr {}

  @Rule("<value> ::= 'case'i <expr>? <when>+ ('else'i <expr>)? 'end'i")
  record Case(Optional<Expr> subject, List<When> cases, Optional<Expr> otherwise) implements Expr {}

  @Rule("'when'i <expr> 'then'i <expr>")
  record When(Expr test, Expr result) {}

  @Rule("<value> ::= <number>")
  record Num(BigDecimal value) implements Expr {}

  @Rule("<value> ::= <string>")
  record Text(String value) implements Expr {}

  enum Constant implements Expr {
    @Rule("<value> ::= 'null'i")
    NULL,
    @Rule("<value> ::= 'true'i")
    TRUE,
    @Rule("<value> ::= 'false'i")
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
