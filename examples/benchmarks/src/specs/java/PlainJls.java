import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Skip;

/** Java, by chapter 19 of its specification, with tokens that do not compete. */
@Grammar(
    files = "jls.bnf",
    tokens = {
      "CharacterLiteral",
      "FloatingPointLiteral",
      "Identifier",
      "IntegerLiteral",
      "StringLiteral",
      "TextBlock",
      "TypeIdentifier",
      "UnqualifiedMethodIdentifier"
    })
@Skip("[ \\t\\f\\r\\n]")
@Skip("'//' [^\\r\\n]*")
@Skip("'/*' (!'*/' .)* '*/'")
@SuppressWarnings("naur:split-token") // That is its point.
public interface PlainJls {
  Parser<Node> compilationUnit();
}
