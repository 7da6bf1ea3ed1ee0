package dev.naur.bench.repairs;

import dev.naur.bench.repairs.Tokens.Token;
import java.util.List;
import java.util.Random;

/** Puts {@code text} in place of what stands between two offsets. */
public record Mutation(int start, int end, String text) {
  /**
   * Drops a token, adds one or replaces one, each as likely as the others. Every token of the text
   * is as likely to be hit, and to be the new one.
   */
  public static Mutation of(String good, List<Token> tokens, Random random) {
    Token hit = tokens.get(random.nextInt(tokens.size()));
    String other = " " + tokens.get(random.nextInt(tokens.size())).in(good) + " ";
    return switch (random.nextInt(3)) {
      case 0 -> new Mutation(hit.start(), hit.end(), " ");
      case 1 -> new Mutation(hit.start(), hit.start(), other);
      default -> new Mutation(hit.start(), hit.end(), other);
    };
  }

  public String apply(String good) {
    return good.substring(0, start) + text + good.substring(end);
  }

  /** The offset in the broken text for one of the good text. */
  int moved(int offset) {
    return offset < end ? Math.min(offset, start) : offset + start + text.length() - end;
  }
}
