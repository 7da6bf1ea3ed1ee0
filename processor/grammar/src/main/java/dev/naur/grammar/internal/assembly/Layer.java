package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Place;
import java.util.List;

/**
 * What one grammar says on top of its parents. A parent that is reached by two ways must be one
 * object, or its rules would conflict with themselves.
 */
public final class Layer {
  final String name;
  final Place place;
  final List<Layer> parents;
  final List<Declaration> declarations;
  final boolean incomplete;

  /**
   * Makes a layer.
   *
   * @param name what messages call it
   * @param place where a conflict between its parents or files is reported
   * @param incomplete whether a file or a parent could not be read, which has been reported
   */
  public Layer(
      String name,
      Place place,
      List<Layer> parents,
      List<Declaration> declarations,
      boolean incomplete) {
    this.name = name;
    this.place = place;
    this.parents = List.copyOf(parents);
    this.declarations = List.copyOf(declarations);
    this.incomplete = incomplete;
  }

  List<Declaration> declarations(Declaration.Kind kind) {
    return declarations.stream().filter(declaration -> declaration.kind() == kind).toList();
  }
}
