package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a member that the generated parser cannot name, such as an action of a parent in another
 * package that gives a type that is not public.
 */
public final class VisibilityCheck {
  private final ReadContext context;
  private final Set<Object> checked = new HashSet<>();

  private VisibilityCheck(ReadContext context) {
    this.context = context;
  }

  public static void check(ReadContext context, RuleTable table) {
    VisibilityCheck check = new VisibilityCheck(context);
    table.rules().forEach(check::checkRule);
    table.standIns().values().forEach(each -> check.checkMember(each.member(), each.place()));
  }

  private void checkRule(RuleDraft draft) {
    for (RuleDraft.Case c : draft.cases) {
      checkMember(c.action(), c.place().source().whole());
    }
    checkMember(draft.custom, draft.place);
    if (draft.entry != null) {
      checkMember(draft.entry.member(), draft.entry.place());
    }
  }

  private void checkMember(@Nullable MemberHandle handle, Place place) {
    Member member = Member.of(handle);
    if (member != null
        && member.role() != MemberHandle.Role.BROKEN
        && checked.add(member.identity())) {
      PackageElement from = context.elements().getPackageOf(context.grammar());
      String mistake = context.members().whyOutOfReach(member, from);
      if (mistake != null
          && context.problems().stream().noneMatch(p -> p.message().equals(mistake))) {
        context.report(ProblemCode.BAD_MEMBER, mistake, place);
      }
    }
  }
}
