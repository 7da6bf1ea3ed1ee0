package dev.naur.cli.link;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Each kind of lambda and of record. What it gives must not change when it is linked. */
public final class Samples implements Supplier<List<Object>> {
  private interface Named {
    String name();

    @SuppressWarnings("UnnecessaryLambda")
    default Supplier<String> twice() {
      return () -> name() + name();
    }
  }

  private record Empty() {}

  private record All(
      boolean z, byte b, short s, char c, int i, long l, float f, double d, String text) {}

  private record Own(int i) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Own;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private final List<Object> seen = new ArrayList<>();

  @Override
  public List<Object> get() {
    captures(true, (byte) -1, (short) -2, 'c', 3, 1L << 40, 0.5f, -0.0, new int[] {9});
    references();
    conversions();
    records();
    return seen;
  }

  private void captures(
      boolean z, byte b, short s, char c, int i, long l, float f, double d, int[] array) {
    Function<String, List<Object>> all = x -> List.of(z, b, s, c, i, l, f, d, array[0], x);
    seen.add(all.andThen(List::copyOf).apply("x"));
    Runnable withThis = () -> seen.add(l);
    withThis.run();
    Named named = () -> "n";
    seen.add(named.twice().get());
    Supplier<String> left = (Supplier<String> & Serializable) () -> "left as it is";
    seen.add(left.get());
  }

  private void references() {
    BiFunction<String, Integer, Character> unbound = String::charAt;
    Function<String, String> bound = "a"::concat;
    Function<String, StringBuilder> constructor = StringBuilder::new;
    Function<Integer, Own> hidden = Own::new;
    Function<List<String>, Integer> ofInterface = List::size;
    IntFunction<String[]> array = String[]::new;
    seen.addAll(
        List.of(
            unbound.apply("ab", 1),
            bound.apply("b"),
            constructor.apply("c").toString(),
            hidden.apply(4).i(),
            ofInterface.apply(List.of("d")),
            Stream.of("e").toArray(array).length));
  }

  private void conversions() {
    ToIntFunction<Character> charAsInt = Math::abs;
    ToLongFunction<List<Integer>> widenedResult = List::size;
    ToLongFunction<Supplier<Integer>> unboxedResult = Supplier::get;
    IntToLongFunction widenedArgument = Long::reverse;
    Consumer<String> dropped = seen::add;
    LongConsumer boxed = seen::add;
    dropped.accept("dropped");
    boxed.accept(5);
    seen.addAll(
        List.of(
            charAsInt.applyAsInt('\uFFFF'),
            widenedResult.applyAsLong(List.of(1)),
            unboxedResult.applyAsLong(() -> -6),
            widenedArgument.applyAsLong(-2)));
  }

  private void records() {
    List<Object> records = new ArrayList<>(List.of(new Empty(), new Own(1), new Own(2), "other"));
    for (double d : new double[] {0.0, -0.0, Double.NaN, Double.NaN}) {
      records.add(new All(true, (byte) -1, (short) 2, 'c', 1000, 1L << 40, (float) d, d, "t"));
      records.add(new All(false, (byte) 1, (short) 2, 'c', 1000, 1L << 40, 0, d, null));
    }
    for (Object record : records) {
      seen.addAll(List.of(record.hashCode(), record.toString()));
      records.forEach(other -> seen.add(record.equals(other)));
    }
  }
}
