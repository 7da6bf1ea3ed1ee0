package dev.naur.grammar.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The canonical form by which alternatives are compared. */
final class CanonicalForm {
  /** The labels that a {@code $} names. They count by position, so that their names do not. */
  private final List<String> recalled = new ArrayList<>();

  private CanonicalForm(Expr root) {
    List<Expr> all = Exprs.written(root);
    Set<String> named = new HashSet<>();
    for (Expr expr : all) {
      if (expr instanceof Expr.BackReference e) {
        named.add(e.label());
      }
    }
    for (Expr expr : all) {
      if (expr instanceof Expr.Labelled e && named.remove(e.label())) {
        recalled.add(e.label());
      }
    }
  }

  static String of(Expr expr) {
    return new CanonicalForm(expr).form(expr);
  }

  private String form(Expr expr) {
    List<String> items = new ArrayList<>();
    addItems(expr, items);
    return items.size() == 1 ? items.get(0) : "(" + String.join(" ", items) + ")";
  }

  /** Opens groups and labels, since labelling several items takes parentheses. */
  private void addItems(Expr expr, List<String> shapes) {
    if (expr instanceof Expr.Labelled e && !recalled.contains(e.label())) {
      addItems(e.item(), shapes);
    } else if (expr instanceof Expr.Sequence e) {
      List<Expr> items = e.items();
      for (int i = 0; i < items.size(); i++) {
        if (i + 1 == items.size() || !guards(items.get(i), items.get(i + 1))) {
          addItems(items.get(i), shapes);
        }
      }
    } else {
      shapes.add(item(expr));
    }
  }

  /** A string of ABNF can be restated as {@code "text"i}, without the guard that nobody wrote. */
  private static boolean guards(Expr item, Expr next) {
    return item instanceof Expr.Lookahead
        && next instanceof Expr.Literal literal
        && AsciiCase.guard(literal).filter(guard -> of(guard).equals(of(item))).isPresent();
  }

  private String item(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      boolean caseless = e.ignoreCase() && e.text().codePoints().anyMatch(CanonicalForm::hasCase);
      return caseless ? Printer.quote(Unicode.fold(e.text())) + "i" : Printer.quote(e.text());
    } else if (expr instanceof Expr.Chars e) {
      return Printer.print(e.set());
    }
    List<String> parts = new ArrayList<>();
    for (Expr part : Exprs.writtenParts(expr)) {
      parts.add(form(part));
    }
    return operator(expr) + (parts.isEmpty() ? "" : "(" + String.join(", ", parts) + ")");
  }

  private static boolean hasCase(int c) {
    int[] ranges = Unicode.caseVariants(c).ranges();
    return ranges[0] != ranges[ranges.length - 1];
  }

  private String operator(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return (e.above() == null ? "" : "%above " + e.above()) + "<" + e.name() + ">";
    } else if (expr instanceof Expr.Labelled e) {
      return recalled.indexOf(e.label()) + ":";
    } else if (expr instanceof Expr.BackReference e) {
      return recalled.contains(e.label()) ? "$#" + recalled.indexOf(e.label()) : "$" + e.label();
    } else if (expr instanceof Expr.Layout e) {
      return Printer.print(e.marker());
    } else if (expr instanceof Expr.Skipping) {
      return "%skip";
    } else if (expr instanceof Expr.Option) {
      return "{0,1}";
    } else if (expr instanceof Expr.Repeat e) {
      return "{" + e.min() + "," + (e.max() == Expr.UNBOUNDED ? "" : e.max()) + "}";
    } else if (expr instanceof Expr.Separated e) {
      return e.mayBeEmpty() ? "**" : "++";
    } else if (expr instanceof Expr.Lookahead e) {
      return e.negated() ? "!" : "&";
    }
    return expr instanceof Expr.Choice ? "|" : expr instanceof Expr.Glued ? "~" : "-";
  }
}
