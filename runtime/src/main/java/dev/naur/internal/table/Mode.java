package dev.naur.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * The scanner's starts for what a top segment expects. Looking for nothing else keeps a token such
 * as {@code [^\n]*} from being tried at every offset.
 */
final class Mode {
  /** For the terminals at the offset in hand, and for those after the skipped text there. */
  final @Nullable ScanState here;

  final @Nullable ScanState afterSkip;

  Mode(@Nullable ScanState here, @Nullable ScanState afterSkip) {
    this.here = here;
    this.afterSkip = afterSkip;
  }
}
