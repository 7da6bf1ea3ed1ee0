package dev.naur.internal.table.regex;

import static dev.naur.internal.table.regex.Regex.EMPTY;
import static dev.naur.internal.table.regex.Regex.UNKNOWN;

import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.regex.Regex.Kind;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Back-references in regexes. A derivative carries the text that a label has read, and once that is
 * known it takes the place of each recall. So after {@code [==[}, what is left of {@code '[' n:'='*
 * '[' .* ']' $n ']'} is the plain regex {@code .* ']' '==' ']'}.
 *
 * <p>The parts of a scope are its regex, and then the text in each slot.
 */
@SuppressWarnings("ReferenceEquality") // Equal regexes are one object.
public final class Slots {
  /** Each text has states of its own, so the input must not choose how many there are. */
  private static final int MAX_TEXTS = 512;

  private final Regexes regexes;
  private final @Nullable Regex[] ascii = new Regex[128];

  /** All that labels have read so far, each backwards. */
  private final Map<Regex, Regex> texts;

  Slots(Workspace workspace, Regexes regexes) {
    this.regexes = regexes;
    this.texts = workspace.newMap();
  }

  public Regex remember(int slot, Regex item) {
    return remember(slot, item, EMPTY);
  }

  /** Takes what the label has read, backwards. */
  Regex remember(int slot, Regex rest, Regex read) {
    return rest == Regex.NONE ? rest : regexes.make(Kind.REMEMBER, slot, 0, rest, read);
  }

  /**
   * A barrier that may fill slots. After a plain one they would count as empty, and so {@code
   * (m:'a'*)+ !$m} would never match. A label around a label has no derivative.
   */
  public Regex barrier() {
    return remember(0, remember(0, Regex.BARRIER));
  }

  public Regex recall(int slot) {
    return regexes.make(Kind.RECALL, slot, 0, EMPTY);
  }

  /** One match of a rule, whose slots are empty at first. */
  public Regex scope(Regex body) {
    return within(new Regex[1], body);
  }

  /** A regex in the scope that has these parts. */
  Regex within(Regex[] scope, Regex regex) {
    if (regex.remembers) {
      Regex[] parts = scope.clone();
      parts[0] = regex;
      return regexes.make(Kind.SCOPE, 0, 0, parts);
    } else if (!regex.usesSlots) {
      return regex;
    } else if (regex.kind == Kind.RECALL) {
      return regex.min + 1 < scope.length ? scope[regex.min + 1] : EMPTY;
    }
    return withPartsWithin(scope, regex);
  }

  /** The same for a regex none of whose parts sees what another remembers. */
  private Regex withPartsWithin(Regex[] scope, Regex regex) {
    List<Regex> parts = new ArrayList<>();
    for (Regex part : regex.parts) {
      parts.add(within(scope, part));
    }
    return switch (regex.kind) {
      case SEQUENCE -> regexes.sequence(parts.get(0), parts.get(1));
      case CHOICE -> regexes.choice(parts);
      case REPEAT -> regexes.repeat(parts.get(0), regex.min, regex.max);
      case AND -> regexes.and(parts.get(0));
      // Not simplified: a reading that an empty $m dooms in !$m still counts for errors.
      case NOT -> regexes.make(Kind.NOT, 0, 0, parts.get(0));
      case DIFFERENCE -> regexes.difference(parts.get(0), parts.get(1));
      case LONGEST -> regexes.longest(parts.get(0));
      default -> Regex.BARRIER;
    };
  }

  /** Brings a scope one step nearer to a head that is a label, or that remembers nothing. */
  Regex unfold(Regex[] scope, Regex head, Regex tail) {
    Regexes r = regexes;
    if (!head.remembers) {
      return r.sequence(within(scope, head), within(scope, tail));
    } else if (head.kind == Kind.SEQUENCE) {
      return within(scope, r.sequence(head.parts[0], r.sequence(head.parts[1], tail)));
    } else if (head.kind == Kind.CHOICE) {
      List<Regex> branches = new ArrayList<>();
      for (Regex branch : head.parts) {
        branches.add(within(scope, r.sequence(branch, tail)));
      }
      return r.choice(branches);
    } else if (head.kind == Kind.REPEAT) {
      Regex more = within(scope, r.sequence(head.parts[0], r.sequence(r.further(head), tail)));
      return head.min == 0 ? r.choice(more, within(scope, tail)) : more;
    }
    // What a difference or a longest match remembers depends on where it ends.
    boolean isSeen = tail.usesSlots || (head.parts.length > 1 && head.parts[1].usesSlots);
    return isSeen ? UNKNOWN : r.sequence(withPartsWithin(scope, head), tail);
  }

  /** What a label has read after one more letter. A class of code points does not tell which. */
  Regex extend(Regex read, Alphabet.Letter letter) {
    int c = letter.codePoint;
    if (c < 0 || c >= ascii.length) {
      return UNKNOWN;
    }
    Regex one = ascii[c];
    if (one == null) {
      one = regexes.chars(CodePointSet.of(c));
      ascii[c] = one;
    }
    Regex longer = regexes.sequence(one, read);
    if (texts.size() < MAX_TEXTS) {
      texts.put(longer, longer);
    }
    return texts.getOrDefault(longer, UNKNOWN);
  }

  /** The parts of a scope after a label has ended. */
  Regex[] filled(Regex[] scope, Regex label) {
    Regex[] parts = Arrays.copyOf(scope, Math.max(scope.length, label.min + 2));
    Arrays.fill(parts, scope.length, parts.length, EMPTY);
    Regex text = EMPTY;
    Regex read = label.parts[1];
    for (; read.kind == Kind.SEQUENCE; read = read.parts[1]) {
      text = regexes.sequence(read.parts[0], text);
    }
    parts[label.min + 1] = regexes.sequence(read, text);
    return parts;
  }
}
