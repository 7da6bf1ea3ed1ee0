package dev.naur.grammar.internal.lexer;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The tables of a {@link Lexicon}: each rule as nodes, made from its end to its start. */
public final class LexerTables {
  private final TokenCodes codes;
  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();

  /** The node at which each rule begins that is needed, and those that are still to be made. */
  private final Map<String, Integer> starts = new HashMap<>();

  private final Deque<String> pending = new ArrayDeque<>();
  private int[] nodes = new int[1024];
  private int size;
  private final int end = add(Lexicon.RETURN, 0, 0);

  public final int[][][] tables;

  public LexerTables(TokenCodes codes) {
    this.codes = codes;
    List<String> names = codes.lexer.modes();
    Map<String, Integer> modes = new HashMap<>();
    List<List<Integer>> members = new ArrayList<>();
    for (String mode : names) {
      modes.put(mode, members.size());
      members.add(new ArrayList<>());
    }
    List<int[]> rules = new ArrayList<>();
    for (Lexer.Token rule : codes.rules) {
      members.get(Objects.requireNonNull(modes.get(rule.mode()))).add(rules.size());
      rules.add(rule(rule, modes));
    }
    while (!pending.isEmpty()) {
      String rule = pending.remove();
      // A rule may be called before it is made, so its first node is a copy in a known place.
      int first = nodes(codes.pattern(rule), end);
      System.arraycopy(nodes, first, nodes, start(rule), Lexicon.NODE_WIDTH);
    }
    this.tables =
        new int[][][] {
          members.stream().map(LexerTables::row).toArray(int[][]::new),
          rules.toArray(int[][]::new),
          {Arrays.copyOf(nodes, size)},
          sets.keySet().stream().map(CodePointSet::ranges).toArray(int[][]::new)
        };
  }

  public Lexicon lexicon() {
    return new Lexicon(tables, this::samples);
  }

  /** For each token that is no literal and that a text was found for, its code and that text. */
  public List<String> samples() {
    List<String> samples = new ArrayList<>();
    new Speller(codes, lexicon())
        .samples()
        .forEach(
            (token, text) -> {
              if (codes.literal(token) == null && !text.isEmpty() && text.indexOf('\uFFFF') < 0) {
                samples.add(codes.code(token) + text);
              }
            });
    return samples;
  }

  /** The tables as {@link Lexicon#decode} takes them. */
  public String encoded() {
    StringBuilder out = new StringBuilder();
    for (int[][] table : tables) {
      for (int[] row : table) {
        for (int number : row) {
          out.append(Integer.toString(number, Character.MAX_RADIX)).append(' ');
        }
        out.append(',');
      }
      out.append(';');
    }
    return out.toString();
  }

  private static int[] row(List<Integer> numbers) {
    int[] row = new int[numbers.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = numbers.get(i);
    }
    return row;
  }

  private int[] rule(Lexer.Token rule, Map<String, Integer> modes) {
    int hidden = codes.skipped().getOrDefault(rule.name(), '\0');
    Lexer.Command outcome = rule.outcome();
    int code = outcome.verb() == Lexer.Verb.TYPE ? codes.code(outcome.argument()) : hidden;
    List<Integer> row =
        new ArrayList<>(
            List.of(
                start(rule.name()),
                code,
                outcome.verb() == Lexer.Verb.MORE
                    ? Lexicon.MORE
                    : outcome.verb() == Lexer.Verb.SKIP ? Lexicon.SKIP : Lexicon.TOKEN));
    for (Lexer.Command command : rule.commands()) {
      int mode = modes.getOrDefault(command.argument(), 0);
      row.addAll(
          switch (command.verb()) {
            case MODE -> List.of(Lexicon.SET_MODE, mode);
            case PUSH_MODE -> List.of(Lexicon.PUSH_MODE, mode);
            case POP_MODE -> List.of(Lexicon.POP_MODE, 0);
            case HIDE -> List.of(Lexicon.CHANNEL, hidden);
            case SHOW -> List.of(Lexicon.CHANNEL, 0);
            case SKIP, MORE, TYPE -> List.<Integer>of();
          });
    }
    return row(row);
  }

  private int start(String rule) {
    Integer known = starts.get(rule);
    if (known == null) {
      known = add(Lexicon.FORK, 0, 0);
      starts.put(rule, known);
      pending.add(rule);
    }
    return known;
  }

  /** Makes the nodes of an expression, given the one after it, and returns the first. */
  private int nodes(Expr expr, int next) {
    int first = next;
    if (expr instanceof Expr.Literal literal) {
      for (int at = literal.text().length(); at > 0; ) {
        int c = literal.text().codePointBefore(at);
        at -= Character.charCount(c);
        first = chars(literal.ignoreCase() ? Lexer.inBothCases(c, c) : CodePointSet.of(c), first);
      }
    } else if (expr instanceof Expr.Chars chars) {
      first = chars(chars.set(), next);
    } else if (expr instanceof Expr.Ref ref) {
      first = add(Lexicon.CALL, start(ref.name()), next);
    } else if (expr instanceof Expr.Lookahead) {
      first = add(Lexicon.END_OF_INPUT, 0, next);
    } else if (expr instanceof Expr.Option option) {
      first = choose(add(0, 0, 0), nodes(option.item(), next), next, option.lazy());
    } else if (expr instanceof Expr.Repeat repeat) {
      int loop = add(0, 0, 0);
      int item = nodes(repeat.item(), loop);
      choose(loop, item, next, repeat.lazy());
      first = repeat.min() == 0 ? loop : item;
    } else if (expr instanceof Expr.Choice choice) {
      List<Expr> branches = choice.branches();
      first = nodes(branches.get(branches.size() - 1), next);
      for (int i = branches.size() - 2; i >= 0; i--) {
        first = add(Lexicon.FORK, nodes(branches.get(i), next), first);
      }
    } else {
      List<Expr> items = ((Expr.Sequence) expr).items();
      for (int i = items.size() - 1; i >= 0; i--) {
        first = nodes(items.get(i), first);
      }
    }
    return first;
  }

  /** Makes a node the choice between an item and going on without it. */
  private int choose(int node, int item, int next, boolean lazy) {
    nodes[node] = lazy ? Lexicon.LAZY_FORK : Lexicon.FORK;
    nodes[node + 1] = lazy ? next : item;
    nodes[node + 2] = lazy ? item : next;
    return node;
  }

  private int chars(CodePointSet set, int next) {
    sets.putIfAbsent(set, sets.size());
    return add(Lexicon.CHARS, Objects.requireNonNull(sets.get(set)), next);
  }

  private int add(int kind, int argument, int next) {
    if (size + Lexicon.NODE_WIDTH > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    }
    nodes[size] = kind;
    nodes[size + 1] = argument;
    nodes[size + 2] = next;
    size += Lexicon.NODE_WIDTH;
    return size - Lexicon.NODE_WIDTH;
  }
}
