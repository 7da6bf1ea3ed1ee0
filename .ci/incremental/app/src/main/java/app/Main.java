package app;

import dev.naur.Parser;
import java.util.StringJoiner;

public class Main {
  public static void main(String[] args) {
    String heir = describe(new HeirParser().item());
    String grandchild = describe(new GrandchildParser().item());
    System.out.println(heir.equals(grandchild) ? heir : "the two heirs differ");
  }

  private static String describe(Parser<Object> item) {
    StringJoiner out = new StringJoiner(" ");
    for (String input : new String[] {"new", "old", "1"}) {
      out.add(input + "=" + (item.matches(input) ? item.parse(input).orElseThrow() : "none"));
    }
    return out.toString();
  }
}
