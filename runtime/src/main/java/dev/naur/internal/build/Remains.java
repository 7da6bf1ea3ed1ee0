package dev.naur.internal.build;

import dev.naur.Span;
import dev.naur.internal.build.Iterations.Iteration;
import dev.naur.internal.build.Iterations.Site;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The captures of one alternative, without the iterations and options that lack a value. */
final class Remains implements Captures {
  /** The arguments of an action are of no use. It is thrown before the user's code is called. */
  static final class Lacking extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether iterations were left out, so that they can be worked out anew. */
    final boolean isMended;

    Lacking(boolean isMended) {
      super(null, null, false, false);
      this.isMended = isMended;
    }
  }

  private final Salvage salvage;
  private final Source source;
  private final CaptureStack stack;
  private final Iterations within;

  /** The slots that are left out, and the texts that stand in for made-up ones. */
  private final BitSet dropped = new BitSet(0);

  private final Map<Integer, String> texts = new HashMap<>(0);

  // The slots that are seen, which for an element of a list are those of its iteration.
  private int from;
  private int to;

  /** The slot whose text was read last, or -1. */
  private int lastRead = -1;

  /** Whether an iteration was left out of a repetition that has a least number of them. */
  boolean isShort;

  Remains(Salvage salvage, CaptureStack stack, Iterations within) {
    this.salvage = salvage;
    this.source = salvage.source;
    this.stack = stack;
    this.within = within;
    this.to = stack.size();
  }

  /** Leaves out what is lacking. Returns false if the alternative cannot do without it. */
  boolean areEnough() {
    int start = stack.start(WHOLE);
    int end = stack.end(WHOLE);
    boolean isRepaired = salvage.isRepaired(start, end);
    if (isRepaired && (salvage.isOfToken(within.rule) || isAllMadeUp(start, end))) {
      return false;
    }
    for (int i = 0; i < to; i++) {
      if (!dropped.get(i) && lacks(i, isRepaired) && !leaveOut(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether its action could only look at an empty span, as for {@code [0-9]+} with no digit. */
  private boolean isAllMadeUp(int start, int end) {
    return to == 0 && source.isMadeUp(start, end) && source.span(start, end).text().isEmpty();
  }

  private boolean lacks(int slot, boolean mayBeRepaired) {
    Object value = stack.at(slot);
    int start = stack.startAt(slot);
    int end = stack.endAt(slot);
    if (value != null || !mayBeRepaired || !salvage.isRepaired(start, end)) {
      return value == Salvage.LACKING && stack.numberAt(slot) != CaptureStack.UNMARKED;
    }
    boolean isMadeUp = source.isMadeUp(start, end);
    for (Site site : within.sites(stack.numberAt(slot))) {
      if (Iterations.bare(site.item()) instanceof Rule rule) {
        if (rule.kind() != Rule.Kind.TEXT) {
          // Its action has given null.
          return false;
        }
        isMadeUp |= rule.leaf() != null;
      }
    }
    return isMadeUp && !findsText(slot);
  }

  /** Looks for a text in place of a slot's own: that of a stand-in, or none for an option. */
  private boolean findsText(int slot) {
    for (Site site : within.sites(stack.numberAt(slot))) {
      Combinator item = Iterations.bare(site.item());
      Object text = item instanceof Combinator.Repeat r && r.min() == 0 && r.max() == 1 ? "" : null;
      if (item instanceof Rule rule && rule.kind() == Rule.Kind.TEXT) {
        String name = rule.leaf() != null ? rule.leaf() : Iterations.nameOf(rule.body());
        text = salvage.standIn(name, stack.startAt(slot), stack.endAt(slot));
      }
      if (text != null && text != Salvage.LACKING) {
        texts.put(slot, text.toString());
        return true;
      }
    }
    return false;
  }

  /** Does without the text whose conversion has failed. Returns false if it cannot. */
  boolean doWithoutLast() {
    int slot = lastRead;
    lastRead = -1;
    return slot >= 0 && ((!texts.containsKey(slot) && findsText(slot)) || leaveOut(slot));
  }

  /** Drops the innermost iteration around a slot. Returns false if there is none. */
  private boolean leaveOut(int slot) {
    for (Site site : within.sites(stack.numberAt(slot))) {
      Iteration iteration = site.innermost();
      if (iteration == null) {
        continue;
      }
      int first = slot;
      while (first > 0 && isIn(iteration, first - 1) && !ends(iteration, first - 1)) {
        first--;
      }
      int last = slot;
      while (!ends(iteration, last) && last + 1 < stack.size() && isIn(iteration, last + 1)) {
        last++;
      }
      // Without a flag, an action could not tell that it has been left out.
      for (int i = first; i <= last; i++) {
        int number = stack.numberAt(i);
        if (number != CaptureStack.UNMARKED && within.sites(number).isEmpty()) {
          dropped.set(first, last + 1);
          isShort |= iteration.min() > 0;
          return true;
        }
      }
    }
    return false;
  }

  private boolean isIn(Iteration iteration, int slot) {
    int number = stack.numberAt(slot);
    return number == CaptureStack.UNMARKED || iteration.numbers().get(number);
  }

  private boolean ends(Iteration iteration, int slot) {
    int number = stack.numberAt(slot);
    return number != CaptureStack.UNMARKED && iteration.lasts().get(number);
  }

  private int find(int number) {
    for (int i = from; i < to; i++) {
      if (stack.numberAt(i) == number && !dropped.get(i)) {
        return i;
      }
    }
    return -1;
  }

  private int slot(int mark) {
    int slot = find(mark);
    if (slot < 0) {
      throw new Lacking(false);
    }
    return slot;
  }

  private int start(int mark) {
    return mark == WHOLE ? stack.start(WHOLE) : stack.startAt(slot(mark));
  }

  private int end(int mark) {
    return mark == WHOLE ? stack.end(WHOLE) : stack.endAt(slot(mark));
  }

  @Override
  public @Nullable Object value(int mark) {
    return stack.at(slot(mark));
  }

  @Override
  public String text(int mark) {
    lastRead = mark == WHOLE ? -1 : slot(mark);
    String standIn = texts.get(lastRead);
    if (standIn == null && source.isMadeUp(start(mark), end(mark))) {
      throw new Lacking(false);
    }
    return standIn != null ? standIn : source.text(start(mark), end(mark));
  }

  @Override
  public Span span(int mark) {
    return source.span(start(mark), end(mark));
  }

  @Override
  public <T> T convert(int mark, Conversion<T> conversion) throws ActionFailure {
    char[] text = text(mark).toCharArray();
    try {
      return conversion.apply(text, 0, text.length);
    } catch (RuntimeException e) {
      throw new ActionFailure(start(mark), end(mark), e);
    }
  }

  @Override
  public boolean taken(int number) {
    return find(number) >= 0;
  }

  @Override
  public <T extends @Nullable Object> List<T> list(int number, Element<T> element)
      throws Exception {
    List<T> list = new ArrayList<>();
    int outerFrom = from;
    int outerTo = to;
    boolean isMended = false;
    try {
      for (int i = outerFrom; i < outerTo; i++) {
        if (stack.numberAt(i) == number) {
          to = i;
          isMended |= !dropped.get(i) && !add(element, list);
          from = i + 1;
        }
      }
    } finally {
      from = outerFrom;
      to = outerTo;
    }
    if (isMended) {
      // Lists that were made before this one have to stay in step with it.
      throw new Lacking(true);
    }
    return list;
  }

  /** Returns false if a conversion has failed, and the action can do without its text. */
  private <T extends @Nullable Object> boolean add(Element<T> element, List<T> list) {
    try {
      return list.add(element.apply(this));
    } catch (Lacking e) {
      if (e.isMended) {
        return false;
      }
    } catch (ActionFailure e) {
      salvage.reject(e.start(), e.end(), e.thrown());
    } catch (Exception e) {
      salvage.reject(stack.start(WHOLE), stack.end(WHOLE), e);
    }
    if (!doWithoutLast()) {
      throw new Lacking(false);
    }
    return false;
  }

  @Override
  public int size() {
    return stack.size();
  }

  @Override
  public @Nullable Object at(int index) {
    return stack.at(index);
  }
}
