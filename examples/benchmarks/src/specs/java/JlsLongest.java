import dev.naur.Grammar;

/** The same with a lexer's longest match. {@code >>} may also close two lists of type arguments. */
@Grammar(longestMatch = true, contextual = "'>>' | '>>>'")
public interface JlsLongest extends Jls {}
