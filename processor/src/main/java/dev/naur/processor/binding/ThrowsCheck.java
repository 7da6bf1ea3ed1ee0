package dev.naur.processor.binding;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.assembly.AssembledGrammar;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.processor.source.Member;
import dev.naur.processor.source.ReadContext;
import dev.naur.processor.types.JavaTypes;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Refuses a method that generated code would call, if it may throw what that code cannot catch. */
public final class ThrowsCheck {
  private final ReadContext context;
  private final Grammar grammar;

  private ThrowsCheck(ReadContext context, Grammar grammar) {
    this.context = context;
    this.grammar = grammar;
  }

  public static void check(ReadContext context, AssembledGrammar assembled) {
    ThrowsCheck check = new ThrowsCheck(context, assembled.grammar());
    for (String rule : assembled.grammar().rules().keySet()) {
      RuleDraft draft = assembled.drafts().get(rule);
      if (draft != null) {
        check.checkRule(rule, draft);
      }
    }
    assembled.table().standIns().values().forEach(check::checkStandIn);
  }

  private void checkStandIn(Declaration missing) {
    TypeMirror checked = uncaught(Member.of(missing.member()), "java.lang.RuntimeException");
    if (checked != null) {
      refuse(
          "a @Missing method cannot throw "
              + JavaTypes.show(checked)
              + "\nCatch it there, or wrap it in an unchecked exception.",
          missing.place());
    }
  }

  private void checkRule(String rule, RuleDraft draft) {
    TypeMirror checked = uncaught(Member.of(draft.custom), "java.lang.RuntimeException");
    if (checked != null && isUsed(rule)) {
      refuse(
          "a @Custom method cannot throw "
              + JavaTypes.show(checked)
              + "\nCatch it there, or wrap it in an unchecked exception.",
          draft.place);
    }
    for (RuleDraft.Case c : draft.cases) {
      TypeMirror thrown = uncaught(Member.of(c.action()), "java.lang.Exception");
      if (thrown != null && runsActions(rule)) {
        refuse(
            "an action cannot throw "
                + JavaTypes.show(thrown)
                + "\nDeclare Exception or a subclass of it.",
            c.place());
      }
    }
  }

  private @Nullable TypeMirror uncaught(@Nullable Member member, String allowed) {
    if (member != null && member.element() instanceof ExecutableElement method) {
      JavaTypes types = context.types();
      for (TypeMirror thrown : method.getThrownTypes()) {
        if (thrown.getKind() == TypeKind.DECLARED
            && !types.isAssignable(thrown, types.named(allowed))
            && !types.isAssignable(thrown, types.named("java.lang.Error"))) {
          return thrown;
        }
      }
    }
    return null;
  }

  private boolean isUsed(String rule) {
    return RuleGraph.uses(grammar).reachable(grammar.rootRules(), name -> true).contains(rule);
  }

  /** What only tokens and lookaheads use may be matched without its actions. */
  private boolean runsActions(String rule) {
    Set<String> reached =
        new RuleGraph(grammar, CaptureList::matchedRefs)
            .reachable(
                grammar.entryRules(),
                name -> name.equals(rule) || !grammar.rule(name).is(Rule.Trait.TOKEN));
    return reached.contains(rule);
  }

  private void refuse(String message, Place place) {
    context.report(ProblemCode.BAD_MEMBER, message, place.source().whole());
  }
}
