package dev.naur.examples.json;

import dev.naur.Grammar;
import dev.naur.Token;

/** The same language and values, with a string read as one text that an action unescapes. */
@Grammar(longestMatch = true)
public interface TokenJson extends Json {
  @Token("<string> ::= '\"' text:(<char> | '\\\\' ([bfnrt/\\\\\"] | 'u' [0-9a-fA-F]{4}))* '\"'")
  static String unescape(String text) {
    int escape = text.indexOf('\\');
    if (escape < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    int from = 0;
    for (; escape >= 0; escape = text.indexOf('\\', from)) {
      plain.append(text, from, escape);
      char letter = text.charAt(escape + 1);
      from = escape + (letter == 'u' ? 6 : 2);
      plain.append(
          letter == 'u' ? Json.unicode(text.substring(escape + 2, from)) : Json.escape(letter));
    }
    return plain.append(text, from, text.length()).toString();
  }
}
