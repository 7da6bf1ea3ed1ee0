package dev.naur.bench.repairs;

import dev.naur.Parser;
import dev.naur.bench.Contender;
import dev.naur.bench.repairs.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Texts with errors, for the rows that time recovery. They are the same in every run. */
public final class Broken {
  private Broken() {}

  public static Parser<?> java() {
    try {
      return Contender.JLS.published();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Cuts each text into so many equal parts, and puts a mutation that breaks it into each. */
  public static List<String> each(List<String> texts, Parser<?> parser, int errors) {
    Random random = new Random(1);
    List<String> broken = new ArrayList<>();
    for (String good : texts) {
      List<Token> tokens = Tokens.JAVA.of(good);
      String text = good;
      for (int part = errors - 1; part >= 0; part--) {
        List<Token> own =
            tokens.subList(tokens.size() * part / errors, tokens.size() * (part + 1) / errors);
        Mutation mutation = Mutation.of(good, own, random);
        while (parser.matches(mutation.apply(good))) {
          mutation = Mutation.of(good, own, random);
        }
        text = mutation.apply(text);
      }
      broken.add(text);
    }
    return broken;
  }
}
