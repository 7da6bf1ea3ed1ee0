package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.types.JavaNames;
import dev.naur.processor.types.JavaTypes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the abstract methods that the generated class must implement, and the rule of each. */
public final class EntryFinder {
  /** An entry as the grammar sees it, and its method. */
  public record Found(Entry entry, Member member) {}

  private final ReadContext context;
  private final RuleTable table;
  private final TypeElement type;
  private boolean refused;

  private EntryFinder(ReadContext context, RuleTable table) {
    this.context = context;
    this.table = table;
    this.type = context.grammar();
  }

  public static List<Found> find(ReadContext context, RuleTable table) {
    EntryFinder entries = new EntryFinder(context, table);
    Map<String, Found> found = new LinkedHashMap<>();
    for (ExecutableElement method : entries.abstractMethods()) {
      Found entry = entries.read(method);
      if (entry != null) {
        found.merge(entry.member().name(), entry, entries::narrower);
      }
    }
    if (found.isEmpty() && !entries.refused && !table.isIncomplete()) {
      String rule = table.rules().stream().map(d -> d.name).findFirst().orElse("start");
      context.report(
          ProblemCode.NO_ENTRY,
          entries.type.getSimpleName()
              + " has no entry, so nothing can be parsed with it\nAdd a"
              + " method for the rule to start from, such as Parser<Node> "
              + JavaNames.of(rule)
              + "();",
          context.whole(entries.type));
    }
    return List.copyOf(found.values());
  }

  /** Its own in source order, then the inherited ones by name, as class files keep no order. */
  private List<ExecutableElement> abstractMethods() {
    Set<TypeElement> owners = new LinkedHashSet<>();
    for (TypeMirror supertype : context.types().supertypes(type.asType())) {
      owners.add(JavaTypes.elementOf(supertype));
    }
    Map<String, List<ExecutableElement>> byName = new LinkedHashMap<>();
    for (TypeElement owner : owners) {
      List<ExecutableElement> methods = ElementFilter.methodsIn(owner.getEnclosedElements());
      if (!owner.equals(type)) {
        methods.sort(Comparator.comparing(method -> method.getSimpleName().toString()));
      }
      for (ExecutableElement method : methods) {
        byName
            .computeIfAbsent(method.getSimpleName().toString(), n -> new ArrayList<>())
            .add(method);
      }
    }
    List<ExecutableElement> result = new ArrayList<>();
    for (List<ExecutableElement> namesakes : byName.values()) {
      for (ExecutableElement method : namesakes) {
        if (method.getModifiers().contains(Modifier.ABSTRACT)
            && namesakes.stream().noneMatch(other -> implementsOrHides(other, method))) {
          result.add(method);
        }
      }
    }
    return result;
  }

  private boolean implementsOrHides(ExecutableElement other, ExecutableElement method) {
    TypeElement owner = JavaTypes.ownerOf(other);
    if (owner.getKind() == ElementKind.CLASS) {
      // Object implements what an interface repeats of its public methods.
      return other.getModifiers().contains(Modifier.PUBLIC)
          && context
              .types()
              .utils()
              .isSubsignature((ExecutableType) other.asType(), (ExecutableType) method.asType());
    }
    return !other.equals(method) && context.elements().overrides(other, method, owner);
  }

  private @Nullable Found read(ExecutableElement method) {
    context.types().requireResolved(method);
    String name = method.getSimpleName().toString();
    Place place = context.whole(JavaTypes.ownerOf(method), method, null);
    TypeMirror result =
        ((ExecutableType) context.types().utils().asMemberOf((DeclaredType) type.asType(), method))
            .getReturnType();
    if (result.getKind() == TypeKind.DECLARED
        && JavaTypes.elementOf(result).getSimpleName().contentEquals("Parser")
        && !JavaTypes.is(result, "dev.naur.Parser")) {
      return refuse(
          name
              + " gives a "
              + JavaTypes.elementOf(result).getQualifiedName()
              + ", and so is not an entry\nImport dev.naur.Parser, or write that name in full.",
          place);
    }
    if (!MemberReader.givesParser(method, result)) {
      String value =
          result.getKind() == TypeKind.VOID || JavaTypes.is(result, "dev.naur.Parser")
              ? "Node"
              : JavaTypes.show(context.types().boxed(result));
      return refuse(
          name
              + " is abstract, but is not an entry\nAn entry has a form like Parser<"
              + value
              + "> "
              + name
              + "(), without parameters. An action is a static or default method with a body.",
          place);
    }
    if (name.equals("finalize")) {
      return refuse("no class can implement an entry called finalize\nRename it.", place);
    }
    Member declared = Member.of(table.declaredEntry(method));
    Member member =
        declared != null
            ? declared
            : context.members().giving(MemberHandle.Role.ENTRY, method, result);
    String outOfReach =
        context.members().whyOutOfReach(member, context.elements().getPackageOf(type));
    if (outOfReach != null) {
      return refuse(outOfReach, place);
    }
    List<RuleDraft> rules = table.candidatesForEntry(name);
    if (rules.size() > 1) {
      refused = true;
      context.report(ProblemCode.CONFLICTING_RULE, RuleTable.ambiguity(name, rules), place);
      return null;
    }
    Expr.Ref rule = new Expr.Ref(rules.isEmpty() ? name : rules.get(0).name, List.of(), place);
    return new Found(new Entry(name, rule, member.result().isNode(), null), member);
  }

  /** One method implements the entries of the same name that several parents have. */
  private Found narrower(Found first, Found second) {
    Types types = context.types().utils();
    TypeMirror other = ((ExecutableElement) second.member().element()).getReturnType();
    TypeMirror own = ((ExecutableElement) first.member().element()).getReturnType();
    return types.isSubtype(other, own) && !types.isSameType(other, own) ? second : first;
  }

  private @Nullable Found refuse(String message, Place place) {
    refused = true;
    context.report(ProblemCode.BAD_MEMBER, message, place);
    return null;
  }
}
