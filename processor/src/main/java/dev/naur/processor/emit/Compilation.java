package dev.naur.processor.emit;

import dev.naur.internal.graph.Output;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Depths;
import dev.naur.processor.flow.Flow;
import dev.naur.processor.flow.Seconds;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the compiled methods of one grammar share. */
final class Compilation {
  final NormalForm form;
  final Naming naming;
  final Flow flow;
  final Depths depths;
  final Simplifier simplifier;
  final Scanners scanners;
  final Seconds seconds;
  final Floors floors;
  final Tests tests = new Tests();
  final RivalTests rivals = new RivalTests(this);

  /** The productions with a method that is just a hand-over. */
  final Set<Key> engineOnly = new HashSet<>();

  private final List<Method> wanted = new ArrayList<>();
  private final Set<Method> asked = new HashSet<>();

  /** One production, compiled for one output. */
  record Method(Key key, Output output) {}

  Compilation(NormalForm form, Naming naming) {
    this.form = form;
    this.naming = naming;
    this.flow = new Flow(form);
    this.depths = new Depths(form);
    this.simplifier = new Simplifier(form, flow, depths);
    this.scanners = new Scanners(form, flow, tests);
    this.seconds = new Seconds(flow);
    this.floors = new Floors(form);
  }

  /** All that has been asked for. The list grows as each method asks for those that it calls. */
  List<Method> wanted() {
    return wanted;
  }

  void want(Key key, Output output) {
    Method method = new Method(key, output);
    if (asked.add(method)) {
      wanted.add(method);
    }
  }

  /** The call of a method, which will then be written. */
  String call(Key key, Output output, String at, String depth) {
    Key owner = Floors.owner(key);
    want(owner, output);
    want(key, output);
    return naming.method(owner, output)
        + "("
        + at
        + (depths.isUnbounded(owner) ? ", " + depth : "")
        + (floors.hasFloor(key) ? ", " + key.number() : "")
        + ")";
  }

  /** Where the span of a production starts. */
  Start start(Key key) {
    return flow.leads(key) ? Start.SKIPPED : start(key, flow.first(key));
  }

  /** The same for a term in it that begins like this, if nothing is skipped ahead of the term. */
  Start start(Key key, Ahead first) {
    if (!form.skips()
        || key.context() == Key.Context.LEXICAL
        || key.context() == Key.Context.TOKEN
        || (!first.any() && flow.lexemes().only(first, true).isNothing())) {
      return Start.HERE;
    }
    return flow.lexemes().mayReadSkippable(first) ? Start.UNCLEAR : Start.AFTER_SKIP;
  }
}
