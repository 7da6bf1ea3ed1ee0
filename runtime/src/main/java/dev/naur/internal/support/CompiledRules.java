package dev.naur.internal.support;

import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's compiled rules during one parse. They give the right answer, or give up.
 *
 * <p>A compiled rule takes the first branch that matches and never comes back to it. If a later
 * branch was still possible, it counts an {@link #open} choice. So a match is always the preferred
 * one, and a failure is certain if the count has not changed. After any other failure it returns
 * with the count changed, and so do all its callers. The tables then decide the whole parse.
 */
public abstract class CompiledRules extends Window {
  /** A rule's answer if it is not compiled, or cannot be sure. */
  protected static final int UNKNOWN = CompiledSteps.UNKNOWN;

  private static final int FAILED = CompiledSteps.FAILED;

  /** Generated code counts its use of the Java stack in units of so many bytes. */
  public static final int STACK_UNIT = 256;

  /** So many may be used. Of a stack of 256 KB, HotSpot keeps about 100 KB for itself. */
  public static final int STACK_UNITS = 416;

  /** Skipped text is matched on top of any rule. If it nests, it may use so many more. */
  private static final int STACK_UNITS_TO_SKIP = 48;

  /** The frames of protocol 2 are of unknown size, and each counts as one unit. */
  private static final int CALLS_OF_PROTOCOL_2 = 100;

  private static final int CHARS_BETWEEN_POLLS = 1 << 16;

  private static final int REREADS_FOR_A_CHAR = 16;
  static final int MAX_REREAD_BUDGET = 200_000;

  /** The bounds of the room that a new list is given. */
  private static final int MIN_CAPACITY = 2;

  private static final int MAX_CAPACITY = 32;

  /** The number of open choices. */
  protected int open;

  /** What the rule that matched last has made. */
  protected @Nullable Object value;

  /** Whether the whole input is being parsed, so that only what the grammar allows can follow. */
  protected boolean whole;

  /**
   * The offset at which a {@code %skip} begins, where the outer skip has taken its place; or -1.
   */
  protected int skippedFirst = -1;

  /** The end of the last text that was skipped by another skip than the grammar's own. */
  protected int otherSkippedTo;

  private int otherSkip;
  private int otherSkippedFrom = -1;

  protected int lastNameEnd;
  private int lastNameRule;
  private int lastNameStart = -1;

  private String nameText = "";
  private int nameTextStart;
  private int nameTextEnd;

  /** Lists that follow each other, as rows do, tend to be of one size. */
  private int likelySize = MIN_CAPACITY;

  private final int uncheckedDepth;
  private final int stackUnits;
  private int maxDepth;
  private int nextPoll = CHARS_BETWEEN_POLLS;

  /** How much more may be read twice before backtracking counts as too dear. */
  int rereadBudget = MAX_REREAD_BUDGET;

  private int budgetedTo;

  /** Set if skipping went wrong, after which no result may be believed. */
  boolean skipFailed;

  /** Where the text of the rule that {@link #run} called last begins. */
  int began;

  /**
   * Takes facts about the grammar.
   *
   * @param uncheckedDepth how deep rules can nest without passing a recursive one
   * @param longestLiteral in chars
   * @param uncheckedStack the units of stack that may be used after the last test of the depth
   */
  protected CompiledRules(int uncheckedDepth, int longestLiteral, int uncheckedStack) {
    super(longestLiteral);
    this.uncheckedDepth = uncheckedDepth;
    this.stackUnits = STACK_UNITS - uncheckedStack;
  }

  /** The same, for classes of protocol 2. */
  protected CompiledRules(int uncheckedDepth, int longestLiteral) {
    this(uncheckedDepth, longestLiteral, STACK_UNITS - CALLS_OF_PROTOCOL_2);
  }

  /**
   * Runs an entry, or the rule for skipped text. Returns its end, -1, or {@link #UNKNOWN} if it is
   * not compiled for that output.
   */
  protected abstract int run(int rule, Output output, int p, int depth) throws Exception;

  final void load(Request request, int to) {
    load(request.source(), request.from(), to);
    maxDepth = request.limits().maxDepth();
  }

  /** Matches an entry. Returns the length of the match, {@link #FAILED} or {@link #UNKNOWN}. */
  public final int match(int entry, Request request) {
    whole = request.whole();
    int p = attempt(entry, request.output(), 0, maxDepth);
    reach(p);
    if (whole) {
      release();
      p = p >= 0 && p < length ? FAILED : p;
    }
    return p == FAILED && open != 0 ? UNKNOWN : p;
  }

  /** What the match has made. */
  public final @Nullable Object result() {
    return hasTree() ? buildTree() : value;
  }

  /** Runs a rule. Returns its end, {@link #FAILED} or {@link #UNKNOWN}. */
  final int attempt(int rule, Output output, int p, int spareDepth) {
    int depth = javaDepth(spareDepth);
    if (depth < 0) {
      return UNKNOWN;
    }
    try {
      int end = run(rule, output, p, depth);
      end = whole && end >= 0 ? skip(end) : end;
      return skipFailed ? UNKNOWN : end;
    } catch (StackOverflowError e) {
      // The caller had used most of the stack, or a class of protocol 2 has very large frames.
      return UNKNOWN;
    } catch (OutOfMemoryError e) {
      if (output == Output.VALUE) {
        // It may be an action's, and an Error of the user's always propagates.
        throw e;
      }
      dropTree();
      return UNKNOWN;
    } catch (Exception e) {
      // Only the tables can tell whether the reading whose action threw is the chosen one.
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return UNKNOWN;
    }
  }

  /** The units of stack that rules may use. Each takes at least one, so this bounds nesting too. */
  private int javaDepth(int spareDepth) {
    return Math.min(spareDepth - uncheckedDepth, stackUnits);
  }

  /** Gives up if the thread is interrupted, which is asked only once in a long way. */
  protected final void poll(int p) {
    if (p > nextPoll) {
      pollNow(p);
    }
  }

  private void pollNow(int p) {
    nextPoll = (int) Math.min((long) p + CHARS_BETWEEN_POLLS, Integer.MAX_VALUE);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Notes where the text of a rule that {@link #run} is about to call begins, and returns that. */
  protected final int begin(int p) {
    began = skip(p);
    return began;
  }

  /** The same for a rule that does its own skipping. Returns {@code p}. */
  protected final int before(int p) {
    began = skip(p);
    return p;
  }

  /** The depth for skipped text or a rival token, which are matched on top of any rule. */
  protected final int spareDepth() {
    return Math.min(javaDepth(maxDepth), STACK_UNITS_TO_SKIP);
  }

  /** Takes the answer of a rule for skipped text, which fails only if it cannot be sure. */
  protected final int afterSkipping(int start, int end) {
    skipFailed |= end < 0;
    return Math.max(end, start);
  }

  /** Whether this skip was the last of the others to take text, and did so here. */
  protected final boolean wasSkipped(int skip, int from) {
    return from == otherSkippedFrom && skip == otherSkip;
  }

  /** Remembers what another skip than the grammar's own has taken, and returns its end. */
  protected final int didSkip(int skip, int from, int to) {
    otherSkip = skip;
    otherSkippedFrom = from;
    otherSkippedTo = to;
    reach(to);
    return to;
  }

  /**
   * Passes on the answer of a token that may bar another. Both a wrong yes and a wrong no could
   * give a wrong parse, so if it has given up since {@code opened} was counted, the whole parse
   * does.
   */
  protected final int rival(int opened, int start, int end) {
    lookedAt(start, Math.max(start, end));
    if (open != opened) {
      throw new CancellationException();
    }
    return end;
  }

  /** Counts text as read twice, and gives up the whole parse if that has become too much. */
  private void lookedAt(int start, int end) {
    reread(start, end);
    if (isOverdrawn()) {
      throw new CancellationException();
    }
  }

  /** The longer of two matches from one offset. */
  protected final int longer(int start, int one, int other) {
    reach(other);
    reread(start, Math.max(start, Math.min(one, other)));
    return Math.max(one, other);
  }

  /** The text between two offsets, as a back-reference keeps it. Zero is the empty text. */
  protected static long slot(int start, int end) {
    return (long) start << 32 | (end - start);
  }

  /** The end of the text in a slot if it stands here again, or -1. */
  protected final int recall(int p, long slot) {
    int start = (int) (slot >> 32);
    int size = (int) slot;
    int same = 0;
    while (same < size && p + same < length && input[p + same] == input[start + same]) {
      same++;
    }
    reach(p + same);
    if (same > REREADS_FOR_A_CHAR) {
      // A lookahead may compare a long text at every offset.
      lookedAt(p, p + same);
    }
    // Half a code point is no match.
    boolean splits =
        Character.isLowSurrogate(input[p + same]) && same > 0 && after(p + same - 1) > p + same;
    return same == size && !splits ? p + size : FAILED;
  }

  /** Whether this name was the last to match, and did so here. */
  protected final boolean isLastName(int rule, int start) {
    return start == lastNameStart && rule == lastNameRule;
  }

  /** Remembers the match of a name, and returns its end. */
  protected final int didName(int rule, int start, int end) {
    lastNameRule = rule;
    lastNameStart = start;
    lastNameEnd = end;
    return end;
  }

  /** The text of a name. In {@code <name> '(' | <name> '.'}, both branches ask for it. */
  protected final String nameText(int start, int end) {
    if (start != nameTextStart || end != nameTextEnd) {
      nameTextStart = start;
      nameTextEnd = end;
      nameText = text(start, end);
    }
    return nameText;
  }

  /** Forgets what was skipped last and the last name, so that reading them counts again. */
  final void forgetLastMatches() {
    skippedFrom = -1;
    otherSkippedFrom = -1;
    lastNameStart = -1;
  }

  /** Adds to a list, which is made now if it is null. */
  protected final <T extends @Nullable Object> List<T> append(@Nullable List<T> list, T element) {
    ArrayList<T> made = list != null ? (ArrayList<T>) list : new ArrayList<>(likelySize);
    if (made.size() == MIN_CAPACITY && likelySize == MIN_CAPACITY) {
      // From so few, it would grow by one at a time.
      made.ensureCapacity(4 * MIN_CAPACITY);
    }
    made.add(element);
    return made;
  }

  /** The finished list, or a new one if nothing was added. */
  protected final <T extends @Nullable Object> List<T> listOf(@Nullable List<T> list) {
    if (list == null) {
      return new ArrayList<>();
    }
    likelySize = Math.max(MIN_CAPACITY, Math.min(list.size(), MAX_CAPACITY));
    return list;
  }

  /** Ends a rule that read up to {@code p} and failed. */
  protected final int failed(int start, int p) {
    reread(start, p);
    return FAILED;
  }

  /** The same, for classes of protocol 2. */
  protected final int failed(int rule, Output output, int start, int p, int opened) {
    return failed(start, p);
  }

  /** Gives up: fails with a choice counted as open, so that no caller goes on. */
  protected final int unsure() {
    open++;
    return FAILED;
  }

  /**
   * Tells whether the next branch may be tried, after one that began at {@code from} with {@code
   * opened} choices open has failed at {@code p}.
   */
  protected final boolean mayRetry(int opened, int from, int p) {
    // An attempt that read nothing costs something too, or there could be any number of them.
    reread(from - 1, p);
    if (rereadBudget < 0) {
      open++;
    }
    return open == opened;
  }

  /** Whether so much has been read twice that nothing more should be only looked for. */
  protected final boolean isOverdrawn() {
    return rereadBudget < 0;
  }

  /** Whether a token that was only looked for is there. */
  protected final boolean saw(int start, int end) {
    reread(start, Math.max(start, end));
    return end >= 0;
  }

  /** The end of the longest text from here that an automaton accepts, or -1. */
  protected final int longest(Automaton automaton, int p) {
    int end = automaton.longest(this, p, length);
    return end == scanned ? end : overshot(p, end, scanned);
  }

  /** Ends a scan that read up to {@code p}, past the end of its match if it has one. */
  protected final int overshot(int start, int end, int p) {
    reread(Math.max(start, end), p);
    return isOverdrawn() ? unsure() : end;
  }

  private void reread(int from, int p) {
    reach(p);
    if (p > budgetedTo) {
      rereadBudget =
          (int)
              Math.min(
                  rereadBudget + (long) REREADS_FOR_A_CHAR * (p - budgetedTo), MAX_REREAD_BUDGET);
      budgetedTo = p;
    }
    rereadBudget = Math.max(rereadBudget - (p - from), -1);
  }

  // Only classes of protocol 2 use the rest. They handed single rules over.

  protected static final int NO_RULE = -1;
  protected static final int SHALLOW = 100;

  protected int skipped(int p, int depth) {
    return p;
  }

  protected final int skipSome(int p) {
    return afterSkipping(p, skipped(p, spareDepth()));
  }

  protected final int tokenFailed(int rule, Output output, int start, int p, int opened) {
    return failed(start, p);
  }

  protected final int handOver(int rule, Output output, int start, int opened) {
    return unsure();
  }

  protected final int handOverToken(int rule, Output output, int start, int opened) {
    return unsure();
  }
}
