package dev.naur.processor;

import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.pipeline.Frontend;
import dev.naur.processor.binding.Binder;
import dev.naur.processor.binding.ThrowsCheck;
import dev.naur.processor.source.Annotations;
import dev.naur.processor.source.EntryFinder;
import dev.naur.processor.source.ExampleReader;
import dev.naur.processor.source.GrammarInterface;
import dev.naur.processor.source.Member;
import dev.naur.processor.source.MisplacedRules;
import dev.naur.processor.source.ReadContext;
import dev.naur.processor.source.VisibilityCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The steps of the pipeline that need the compiler, for one {@code @Grammar} interface. */
final class InterfaceFrontend implements Frontend {
  private final GrammarInterface declared;
  private final ReadContext context;
  private final boolean drawsPage;
  private final boolean hasFailedAncestor;
  private List<Member> entryMethods = List.of();
  private Map<String, Value> standIns = Map.of();

  InterfaceFrontend(GrammarInterface declared, boolean drawsPage, boolean hasFailedAncestor) {
    this.declared = declared;
    this.context = declared.context();
    this.drawsPage = drawsPage;
    this.hasFailedAncestor = hasFailedAncestor;
  }

  @Override
  public Layer layer() {
    return declared.layer();
  }

  @Override
  public List<Entry> entries(RuleTable table) {
    List<EntryFinder.Found> found = EntryFinder.find(context, table);
    entryMethods = found.stream().map(EntryFinder.Found::member).toList();
    return found.stream().map(EntryFinder.Found::entry).toList();
  }

  /** The method of each of the {@link #entries}, in the same order. */
  List<Member> entryMethods() {
    return entryMethods;
  }

  @Override
  public Optional<String> adviceOnUnknown(String name) {
    return MisplacedRules.advice(declared.type(), name);
  }

  @Override
  public void checkMembers(AssembledGrammar assembled) {
    VisibilityCheck.check(context, assembled.table());
    ThrowsCheck.check(context, assembled);
  }

  @Override
  public List<Example> examples(RuleTable table) {
    List<Example> examples = ExampleReader.read(context, table);
    // They would fail for the ancestor's mistake, which has been told there.
    return hasFailedAncestor ? List.of() : examples;
  }

  @Override
  public Grammar bind(AssembledGrammar assembled) {
    Binder binder = new Binder(assembled, entryMethods, context.types(), context.problems());
    Grammar bound = binder.bind();
    standIns = binder.standIns();
    HiddenTypes.check(declared, bound, standIns.values());
    return bound;
  }

  /** After {@link #bind}, the value of each {@code @Missing}, by the name of its rule's nodes. */
  Map<String, Value> standIns() {
    return standIns;
  }

  /** The page shows an input with two parses even where the warning is suppressed. */
  @Override
  public boolean searchesForAmbiguity() {
    return drawsPage || !Annotations.suppresses(declared.type(), ProblemCode.AMBIGUOUS.id());
  }

  @Override
  public boolean isOwnText(Place place) {
    return context.origins().definesOwnRule(place);
  }
}
