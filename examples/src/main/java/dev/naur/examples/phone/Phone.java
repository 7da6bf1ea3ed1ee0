package dev.naur.examples.phone;

import dev.naur.Action;
import dev.naur.Example;
import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;

/** Australian phone numbers, to their ten digits. The BNF is plain, and the actions stand apart. */
@Grammar
@Rule(
    """
    <number> ::= <area> <local> | <local>
    <area>   ::= "(" <digit> <digit> ")"
    <local>  ::= <gap> <group> <gap> <group>
    <group>  ::= <digit> <digit> <digit> <digit>
    <gap>    ::= " " <gap> | ""
    <digit>  ::= "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9"
    """)
public interface Phone {
  @Example(
      accepts = {"(02)9583 1762", "95831762"},
      rejects = "9583-1762")
  Parser<String> number();

  @Action("<number> ::= <area> <local>")
  static String withArea(String area, String local) {
    return area + local;
  }

  /** A subclass of {@code PhoneParser} may override this, to dial from another state. */
  @Action("<number> ::= <local>")
  default String withoutArea(String local) {
    return "03" + local;
  }

  @Action("<area>")
  static String area(String first, String second) {
    return first + second;
  }

  @Action("<local> ::= <gap> first:<group> <gap> second:<group>")
  static String local(String first, String second) {
    return first + second;
  }
}
