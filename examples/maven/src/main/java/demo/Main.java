package demo;

import dev.naur.ParseResult;

/** Parses one text with each grammar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    show(new SumParser().sum().parse("1 + 2 + 39"));
    show(new SettingsParser().settings().parse("width = 80, height = 24"));
  }

  private static void show(ParseResult<?> result) {
    if (result instanceof ParseResult.Failure<?> failure) {
      System.out.println(failure.error().render());
    } else {
      System.out.println(result.orElseThrow());
    }
  }
}
