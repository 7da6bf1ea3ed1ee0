package dev.naur.grammar.internal.ambiguity;

import dev.naur.Span;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.internal.graph.Captures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Works out values without running actions. A formula is a string, a list of formulas or a {@link
 * Call}, and prints much as Java would have it. Equal formulas stand for equal values.
 */
final class SymbolicValues {
  private static final int MAX_SHOWN = 100;

  /** An action with its arguments. Equal ones are one object, so comparing them is never deep. */
  static final class Call {
    /** 0 for what cannot be told from its value: a constant, or a wrapper from the JDK. */
    final long hash;

    private final String shown;

    private Call(long hash, String shown) {
      this.hash = hash;
      this.shown =
          shown.codePointCount(0, shown.length()) > MAX_SHOWN
              ? shown.substring(0, shown.offsetByCodePoints(0, MAX_SHOWN)) + "..."
              : shown;
    }

    @Override
    public String toString() {
      return shown;
    }
  }

  private final Map<List<Object>, Call> calls = new HashMap<>();

  Object of(Value value, CaptureSites sites, Captures captures) throws Exception {
    int site = sites.read(value);
    if (value instanceof Value.OfRule) {
      return ((Derivation) Objects.requireNonNull(captures.value(site))).appearance.value();
    } else if (value instanceof Value.OfText text) {
      String visible = Printer.visible(captures.text(site));
      return text.conversion() == Value.Conversion.STRING ? '"' + visible + '"' : visible;
    } else if (value instanceof Value.OfSpan) {
      Span span = captures.span(site);
      return span.start() + ".." + span.end();
    } else if (value instanceof Value.ListOf list) {
      return captures.list(site, iteration -> of(list.element(), sites, iteration));
    } else if (value instanceof Value.When when) {
      return of(captures.taken(site) ? when.taken() : when.otherwise(), sites, captures);
    } else if (value instanceof Value.Constant constant) {
      return constant.java();
    }
    List<Object> parts = new ArrayList<>();
    for (Value part : CaptureSites.parts(value)) {
      Object formula = of(part, sites, captures);
      if (value instanceof Value.Joined && formula instanceof List<?> list) {
        parts.addAll(list);
      } else {
        parts.add(formula);
      }
    }
    if (value instanceof Value.Invoke invoke) {
      return calls.computeIfAbsent(
          List.of(invoke.owner(), invoke.name(), parts), unused -> call(invoke, parts));
    }
    return value instanceof Value.Cast ? parts.get(0) : parts;
  }

  private Call call(Value.Invoke invoke, List<Object> arguments) {
    String owner = invoke.owner().toString().replaceFirst("<.*", "");
    String simple = owner.substring(owner.lastIndexOf('.') + 1);
    String listed = arguments.toString();
    listed = "(" + listed.substring(1, listed.length() - 1) + ")";
    if (invoke.kind() == Value.Invoke.Kind.CONSTANT) {
      return new Call(0, invoke.name());
    } else if (owner.startsWith("java.")) {
      return new Call(0, simple + "." + invoke.name() + listed);
    }
    long hash = (calls.size() + 1) * 0x9E3779B97F4A7C15L;
    boolean constructor = invoke.kind() == Value.Invoke.Kind.CONSTRUCTOR;
    return new Call(hash ^ (hash >>> 29), (constructor ? simple : invoke.name()) + listed);
  }
}
