package dev.naur.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A quantity, with one value for each round. */
record Series(List<Double> rounds) {
  static Series of(double value) {
    return new Series(List.of(value));
  }

  Series plus(double value) {
    List<Double> more = new ArrayList<>(rounds);
    more.add(value);
    return new Series(more);
  }

  Series map(DoubleUnaryOperator function) {
    return new Series(rounds.stream().map(function::applyAsDouble).toList());
  }

  /** Pairs values of the same round, which were measured close together. */
  Series zip(Series other, DoubleBinaryOperator function) {
    return new Series(
        IntStream.range(0, rounds.size())
            .mapToObj(i -> function.applyAsDouble(rounds.get(i), other.rounds.get(i)))
            .toList());
  }

  Series over(Series other) {
    return zip(other, (a, b) -> a / b);
  }

  static Series geometricMean(List<Series> all) {
    Series product = all.stream().reduce((a, b) -> a.zip(b, (x, y) -> x * y)).orElseThrow();
    return product.map(value -> Math.pow(value, 1.0 / all.size()));
  }

  double mean() {
    return rounds.stream().mapToDouble(value -> value).average().orElseThrow();
  }

  double median() {
    List<Double> sorted = rounds.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
