package dev.naur.internal.table.model;

import org.jspecify.annotations.Nullable;

/**
 * The scanner's starts for what a top segment expects. Looking for nothing else keeps a token such
 * as {@code [^\n]*} from being tried at every offset.
 */
public final class Mode {
  /** For the terminals at the offset in hand, and for those after the skipped text there. */
  public final @Nullable ScanState here;

  public final @Nullable ScanState afterSkip;

  public Mode(@Nullable ScanState here, @Nullable ScanState afterSkip) {
    this.here = here;
    this.afterSkip = afterSkip;
  }
}
