package dev.naur.internal.table.model;

import org.jspecify.annotations.Nullable;

/**
 * The scanner's starts for what a top segment expects. Looking for nothing else keeps a token such
 * as {@code [^\n]*} from being tried at every offset.
 */
public final class Mode {
  /** For the terminals at the offset in hand, and for those after the first skip's text there. */
  public final @Nullable ScanState here;

  public final @Nullable ScanState afterSkip;

  /** The same for the other skips, by their numbers. Null if no reading has one of them. */
  public final @Nullable ScanState @Nullable [] afterOthers;

  /** Takes the starts by the numbers of their skips, with 0 for none. */
  public Mode(@Nullable ScanState... starts) {
    boolean hasOthers = false;
    for (int skip = 2; skip < starts.length; skip++) {
      hasOthers |= starts[skip] != null;
    }
    this.here = starts[0];
    this.afterSkip = starts.length > 1 ? starts[1] : null;
    this.afterOthers = hasOthers ? starts : null;
  }
}
