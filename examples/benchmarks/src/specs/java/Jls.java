import dev.naur.Grammar;

/** Java, with the longest token at each point. {@code >>} may also close two type arguments. */
@Grammar(longestMatch = true, contextual = "'>>' | '>>>'")
public interface Jls extends PlainJls {}
