package dev.naur.examples.stress;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListsTest {
  @Test
  void recursionAtEitherEndIsNotNesting() {
    List<Integer> numbers = IntStream.range(0, 50_000).boxed().toList();
    String text = numbers.stream().map(String::valueOf).collect(joining(","));
    assertIterableEquals(numbers, new ListsParser().left().parse(text).orElseThrow());
    assertIterableEquals(numbers, new ListsParser().right().parse(text).orElseThrow());
  }
}
