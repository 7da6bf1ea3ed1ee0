package dev.naur.grammar.internal.diagram;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A paragraph beside a diagram, such as why a rule is not compiled. It holds no markup. */
public record Note(List<Part> parts) {
  /** How a part is shown. */
  public enum Style {
    TEXT,
    CODE,
    /** The text is the name of a rule, and links to it. */
    RULE
  }

  /** A stretch of one style. */
  public record Part(Style style, String text) {}

  public static Note text(String text) {
    return new Note(List.of(new Part(Style.TEXT, text)));
  }

  public static Note code(String text) {
    return new Note(List.of(new Part(Style.CODE, text)));
  }

  public static Note rule(String name) {
    return new Note(List.of(new Part(Style.RULE, name)));
  }

  /** These, with a text between each two. */
  public static Note join(String separator, List<Note> notes) {
    return notes.stream().reduce((a, b) -> a.then(text(separator)).then(b)).orElse(text(""));
  }

  public Note then(Note next) {
    return new Note(Stream.concat(parts.stream(), next.parts.stream()).toList());
  }

  String markup() {
    return parts.stream().map(Note::markup).collect(Collectors.joining());
  }

  private static String markup(Part part) {
    return switch (part.style) {
      case TEXT -> Html.text(part.text);
      case CODE -> Html.code(part.text);
      case RULE -> Html.link(part.text, Html.code("<" + part.text + ">"));
    };
  }
}
