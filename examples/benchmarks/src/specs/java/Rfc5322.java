import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;

/** Lists of e-mail addresses, obsolete forms included. */
@Grammar(files = "rfc5322.abnf")
public interface Rfc5322 {
  Parser<Node> addressList();
}
