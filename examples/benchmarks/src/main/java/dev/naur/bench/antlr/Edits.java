package dev.naur.bench.antlr;

import dev.naur.bench.antlr.AntlrSide.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Seeded edits of one token each, where ANTLR's lexer says what a token is. */
final class Edits {
  /** Longer inputs are edited only if there is no other, since each edit is parsed whole. */
  private static final int SHORT = 8_000;

  private record Lexed(Input input, List<Place> tokens) {
    String token(int index) {
      return input.text().substring(tokens.get(index).start(), tokens.get(index).end());
    }
  }

  private Edits() {}

  static List<Input> of(List<Input> inputs, AntlrSide antlr, long seed, int count) {
    List<Lexed> originals = new ArrayList<>();
    for (Input input :
        inputs.stream().sorted(Comparator.comparingInt(each -> each.text().length())).toList()) {
      if (input.text().length() <= SHORT || originals.isEmpty()) {
        List<Place> tokens = antlr.tokens(input.text());
        if (!tokens.isEmpty()) {
          originals.add(new Lexed(input, tokens));
        }
      }
    }
    Random random = new Random(seed);
    List<Input> edits = new ArrayList<>();
    while (!originals.isEmpty() && edits.size() < count) {
      Lexed original = originals.get(random.nextInt(originals.size()));
      Lexed donor = originals.get(random.nextInt(originals.size()));
      String text = edit(original, donor.token(random.nextInt(donor.tokens().size())), random);
      Input input = original.input();
      edits.add(new Input(input.rule(), text, "an edit of " + input.origin()));
    }
    return edits;
  }

  /** Deletes, replaces, inserts, doubles or swaps. Without a blank, two tokens may become one. */
  private static String edit(Lexed original, String other, Random random) {
    String text = original.input().text();
    int index = random.nextInt(original.tokens().size());
    Place place = original.tokens().get(index);
    String token = original.token(index);
    String before = text.substring(0, place.start());
    String after = text.substring(place.end());
    String gap = random.nextBoolean() ? " " : "";
    return switch (random.nextInt(index + 1 < original.tokens().size() ? 5 : 4)) {
      case 0 -> before + after;
      case 1 -> before + other + after;
      case 2 -> before + other + gap + token + after;
      case 3 -> before + token + gap + token + after;
      default -> {
        Place next = original.tokens().get(index + 1);
        String between = text.substring(place.end(), next.start());
        yield before + original.token(index + 1) + between + token + text.substring(next.end());
      }
    };
  }
}
