package dev.naur.internal.result;

import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Marker;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Words what was expected, beginning with what is most likely to let the parse go on. */
final class ExpectedList {
  /** A longer list is cut, to {@link #LISTED_IF_CUT} and what must not be hidden. */
  private static final int MAX_LISTED = 12;

  private static final int LISTED_IF_CUT = 10;

  /** A longer item is cut: a back-reference expects text that comes from the input. */
  private static final int MAX_ITEM = 200;

  /** In the order of a message. */
  private enum Group {
    CLOSER,
    NAME,
    KEYWORD,
    OTHER,
    END,
    OPERATOR
  }

  private ExpectedList() {}

  /**
   * Appends what {@code ParseError.expected()} gives.
   *
   * @param isInToken whether the items are parts of a token, where {@code '-->'} is no operator
   */
  static void append(List<String> sorted, boolean isInToken, StringBuilder out) {
    boolean staysSorted = sorted.size() == 1 || (isInToken && sorted.size() <= MAX_LISTED);
    join(staysSorted ? sorted : arranged(sorted), out);
  }

  static void join(List<String> items, StringBuilder out) {
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : i == items.size() - 1 ? " or " : ", ");
      String item = items.get(i);
      out.append(
          item.length() <= MAX_ITEM
              ? item
              : item.substring(0, Escapes.boundary(item, MAX_ITEM)) + "...");
    }
  }

  private static List<String> arranged(List<String> sorted) {
    int count = sorted.size();
    Group[] groups = new Group[count];
    int operators = 0;
    boolean hasLongOperator = false;
    for (int i = 0; i < count; i++) {
      groups[i] = groupOf(sorted.get(i));
      if (groups[i] == Group.OPERATOR) {
        operators++;
        hasLongOperator |= sorted.get(i).length() > "'+'".length();
      }
    }
    // Without one such as '<=', they may as well be the characters of a word in an RFC.
    int summed = count > MAX_LISTED && hasLongOperator && operators > 1 ? operators : 0;
    int room = count - summed <= MAX_LISTED ? count - summed : LISTED_IF_CUT;
    List<String> items = new ArrayList<>(room + 2);
    for (Group group : Group.values()) {
      for (int i = 0; i < count; i++) {
        if (groups[i] == group
            && (items.size() < room || group == Group.CLOSER || group == Group.END)) {
          items.add(sorted.get(i));
        }
      }
    }
    int hidden = count - summed - items.size();
    if (summed > 0) {
      items.add("an operator");
    }
    if (hidden > 0) {
      items.add("one of " + hidden + " more");
    }
    return items;
  }

  /** It goes by how the item is shown, as that is all that a {@code primitive} tells. */
  private static Group groupOf(String shown) {
    int end = shown.length() - 1;
    if (end >= 2 && shown.charAt(0) == '\'' && shown.charAt(end) == '\'') {
      return groupOfLiteral(shown.substring(1, end));
    } else if (shown.equals(Errors.END_OF_INPUT)) {
      return Group.END;
    } else if (shown.equals(Marker.NEWLINE.shown()) || shown.equals(Marker.DEDENT.shown())) {
      return Group.CLOSER;
    }
    return shown.charAt(0) == '<' || Words.isPart(shown.codePointAt(0)) ? Group.NAME : Group.OTHER;
  }

  private static Group groupOfLiteral(String text) {
    if (Words.isPart(text.codePointAt(0))) {
      return text.regionMatches(true, 0, "end", 0, 3) ? Group.CLOSER : Group.KEYWORD;
    } else if (OpenBrackets.isCloser(text.charAt(0))) {
      return Group.CLOSER;
    }
    return switch (text) {
      case ";", ",", ":", "\\n", "\\r\\n" -> Group.CLOSER;
      case ".", "=" -> Group.OTHER;
      default -> isOperator(text) ? Group.OPERATOR : Group.OTHER;
    };
  }

  private static boolean isOperator(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("+-*/%<>=!&|^~?:.@".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
