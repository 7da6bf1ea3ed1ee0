package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.types.JavaTypes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a grammar and its ancestors, each once, from source or from their stored forms. */
final class LayerReader {
  private final ReadContext context;
  private final Set<String> sources;
  private final Map<TypeElement, Layer> ancestors = new HashMap<>();

  /**
   * Starts on one grammar.
   *
   * @param sources the names of the grammars that are being compiled from source
   */
  LayerReader(ReadContext context, Set<String> sources) {
    this.context = context;
    this.sources = sources;
  }

  /** The nearest grammars that an interface extends, also through plain interfaces. */
  static List<TypeElement> parents(TypeElement type) {
    Set<TypeElement> parents = new LinkedHashSet<>();
    for (TypeMirror supertype : type.getInterfaces()) {
      if (supertype.getKind() == TypeKind.DECLARED) {
        TypeElement parent = JavaTypes.elementOf(supertype);
        parents.addAll(Annotations.grammar(parent) != null ? List.of(parent) : parents(parent));
      }
    }
    return List.copyOf(parents);
  }

  List<Declaration> declarations(TypeElement type) {
    return sources.contains(type.getQualifiedName().toString())
        ? InterfaceReader.read(context, type)
        : StoredForm.read(context, type);
  }

  Layer layer(TypeElement type, List<Declaration> declarations) {
    List<Layer> parents = parents(type).stream().map(this::ancestor).toList();
    boolean incomplete =
        context.problems().stream().anyMatch(p -> p.code() == ProblemCode.UNREADABLE_GRAMMAR);
    String name = type.getSimpleName().toString();
    return new Layer(name, context.whole(type), parents, declarations, incomplete);
  }

  private Layer ancestor(TypeElement type) {
    Layer layer = ancestors.get(type);
    if (layer == null) {
      layer = layer(type, declarations(type));
      ancestors.put(type, layer);
    }
    return layer;
  }
}
