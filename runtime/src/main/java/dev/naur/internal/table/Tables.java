package dev.naur.internal.table;

import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.Budget;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Workspace;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All that the table engine knows of one grammar. Any number of threads and parsers share it. */
public final class Tables {
  /** A value refers to nothing of the generated class, which can therefore be unloaded. */
  private static final Map<Class<?>, Tables> OF_CLASS = new WeakHashMap<>();

  private final Map<Integer, Optional<Program>> programs = new ConcurrentHashMap<>();
  private Workspace workspace = new Workspace();

  /** The tables for all instances of a generated class. */
  public static Tables of(Class<?> generated) {
    synchronized (OF_CLASS) {
      return OF_CLASS.computeIfAbsent(generated, unused -> new Tables());
    }
  }

  /** The program for a request, or null if the tables cannot run it. */
  @Nullable Program program(TableGrammar grammar, int entry, Request request) {
    return program(grammar, key(entry, request), entry, request);
  }

  /** The same for the longest match of a lexical rule. */
  @Nullable Program lexicalProgram(TableGrammar grammar, int rule) {
    return program(grammar, ~rule, rule, null);
  }

  private @Nullable Program program(
      TableGrammar grammar, int key, int rule, @Nullable Request request) {
    Optional<Program> known = programs.get(key);
    if (known == null || (known.isPresent() && known.get().workspace.isRetired())) {
      known = link(grammar, key, rule, request);
    }
    return known.orElse(null);
  }

  private synchronized Optional<Program> link(
      TableGrammar grammar, int key, int rule, @Nullable Request request) {
    if (workspace.isRetired()) {
      programs.clear();
      workspace = new Workspace();
    }
    Optional<Program> program = programs.get(key);
    if (program == null) {
      Workspace own = workspace;
      try {
        program =
            Optional.of(
                own.solve(
                    new Budget(Long.MAX_VALUE),
                    () -> new Program(own, grammar.rule(rule), grammar.skip(), request)));
      } catch (HandOver e) {
        program = Optional.empty();
      }
      // If the tables have just become full, the next request finds room in new ones.
      if (!own.isRetired()) {
        programs.put(key, program);
      }
    }
    return program;
  }

  static int key(int entry, Request request) {
    return (entry * Rule.FIRST_SLOT + request.output().slot()) * 2 + (request.whole() ? 1 : 0);
  }
}
