package dev.naur.examples.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.examples.stress.Groups.Group;
import dev.naur.examples.stress.Groups.Hard;
import dev.naur.examples.stress.Groups.Item;
import dev.naur.examples.stress.Groups.Word;
import dev.naur.internal.graph.Probe;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupsTest {
  private record Cost(List<Item> items, long handOvers, int words) {}

  @Test
  void oneHardSpotCostsOneMorePass() {
    Cost easy = parse(Programs.groups(100_000, false));
    Cost hard = parse(Programs.groups(100_000, true));

    List<Item> expected = new ArrayList<>(((Group) easy.items().get(0)).items());
    Item last = new Group(List.of(new Word("c"), new Word("d")));
    Item spot = new Hard(List.of(), new Word("b"), last);
    expected.set(expected.size() / 2, new Group(List.of(new Word("a"), spot, new Word("e"))));
    assertTrue(List.of(new Group(expected)).equals(hard.items()), "the trees differ elsewhere");

    assertEquals(0, easy.handOvers());
    assertEquals(1, hard.handOvers());
    int again = hard.words() - easy.words();
    assertTrue(again < easy.words(), again + " words were read again");
  }

  private static Cost parse(String text) {
    List<String> words = new ArrayList<>();
    Groups counting =
        new GroupsParser() {
          @Override
          public Word word(String word) {
            words.add(word);
            return new Word(word);
          }
        };
    long before = Probe.handOvers();
    List<Item> items = counting.items().parse(text).orElseThrow();
    return new Cost(items, Probe.handOvers() - before, words.size());
  }
}
