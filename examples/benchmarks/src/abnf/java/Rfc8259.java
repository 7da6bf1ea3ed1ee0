import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;

/** In the unnamed package, so that the grammar is found at the top of the source path. */
@Grammar(files = "rfc8259-json.abnf")
public interface Rfc8259 {
  Parser<Node> jsonText();
}
