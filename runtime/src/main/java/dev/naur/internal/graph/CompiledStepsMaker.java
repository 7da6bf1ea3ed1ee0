package dev.naur.internal.graph;

import dev.naur.internal.result.LeafFinder;
import dev.naur.internal.result.Reparser;
import org.jspecify.annotations.Nullable;

/**
 * The faster ways to run the rules of one grammar. It is not nested in {@link CompiledSteps}, as
 * generated code would inherit its name, which would hide a user's type.
 */
public interface CompiledStepsMaker {
  /** Its compiled rules over the whole input of a request, if it has any. */
  @Nullable CompiledSteps over(Request request);

  /** The matches of an entry that is called so deep, or null if the tables cannot tell. */
  @Nullable EntryMatches onTables(int entry, Request request, int depth);

  /** What finds the hints for an entry's error, or null if the tables cannot run that entry. */
  @Nullable Reparser reparser(int entry, Request request);

  /** What finds the leaves of the tree of an entry that was called at this offset. */
  LeafFinder leafFinder(int entry, int from);
}
