package dev.naur.examples.json;

import dev.naur.Grammar;
import dev.naur.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The same language and values, with an object read as a list of records. */
@Grammar(longestMatch = true)
public interface RecordJson extends Json {
  @Rule("<string> ':' <value>")
  record Member(String name, @Nullable Object value) {}

  @Rule("'{' <Member> ** ',' '}'")
  static Map<String, @Nullable Object> object(List<Member> members) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (Member member : members) {
      object.put(member.name(), member.value());
    }
    return object;
  }
}
