import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;

/** In the unnamed package, so that the grammar is found at the top of the source path. */
@Grammar(files = "rfc3986-uri.abnf")
public interface Rfc3986 {
  Parser<Node> uri();
}
