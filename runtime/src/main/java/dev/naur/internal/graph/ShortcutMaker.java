package dev.naur.internal.graph;

import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Makes the compiled rules of one grammar. It is not nested in {@link Shortcuts}, as generated code
 * would inherit its name, which would hide a user's type.
 */
public interface ShortcutMaker {
  @Nullable Shortcuts over(Source source);
}
