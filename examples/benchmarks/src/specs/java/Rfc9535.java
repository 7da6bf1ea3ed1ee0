import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;

/** JSONPath queries. */
@Grammar(files = "jsonpath.abnf")
public interface Rfc9535 {
  Parser<Node> jsonpathQuery();
}
