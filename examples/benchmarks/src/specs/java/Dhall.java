import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;

/** The configuration language Dhall, by its standard's ABNF. */
@Grammar(files = "dhall.abnf")
public interface Dhall {
  Parser<Node> completeDhallFile();
}
