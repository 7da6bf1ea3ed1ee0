package dev.naur.processor.types;

import java.util.Locale;
import javax.lang.model.SourceVersion;

/** The Java names that meet the names of rules and labels. */
public final class JavaNames {
  private JavaNames() {}

  /** A name for a method or a parameter that a rule's name would meet. */
  public static String of(String rule) {
    String name = camelCase(rule.replaceAll("\\(.*", ""));
    name =
        name.equals(name.toUpperCase(Locale.ROOT))
            ? name.toLowerCase(Locale.ROOT)
            : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    return SourceVersion.isName(name) ? name : "_" + name;
  }

  public static String camelCase(String name) {
    StringBuilder out = new StringBuilder();
    boolean upper = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean gap = c == '-' || c == ' ';
      if (!gap) {
        out.append(upper ? Character.toUpperCase(c) : c);
      }
      upper = gap;
    }
    return out.toString();
  }
}
