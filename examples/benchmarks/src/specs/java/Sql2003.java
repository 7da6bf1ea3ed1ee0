import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;

/** All of SQL:2003. The rules here are those that the standard gives only in prose. */
@Grammar(
    files = "sql2003.bnf",
    tokens = {
      "binary string literal",
      "character string literal",
      "date string",
      "delimited identifier",
      "interval string",
      "large object length token",
      "national character string literal",
      "SQL language identifier",
      "time string",
      "timestamp string",
      "Unicode character string literal",
      "Unicode delimited identifier",
      "unsigned integer",
      "unsigned numeric literal"
    })
@Skip("<separator>")
@Token("<regular identifier> ::= <identifier body> - <reserved word>")
@Rule(
    """
    <identifier start>         ::= [A-Za-z]
    <identifier extend>        ::= [0-9_]
    <space>                    ::= ' '
    <newline>                  ::= [\\r\\n]
    <comment character>        ::= [^\\r\\n]
    <nonquote character>       ::= [^']
    <nondoublequote character> ::= [^"]
    """)
@SuppressWarnings("naur:ambiguous")
public interface Sql2003 {
  Parser<Node> directSqlStatement();
}
