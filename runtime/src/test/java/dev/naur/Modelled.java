package dev.naur;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;

/** A hand-written parser, and beside it the same parser as a plain list of successes. */
record Modelled(String code, Parser<String> parser, Model model) {
  private static final int MOST_READINGS = 2000;

  record Reading(String value, int end) {}

  interface Model {
    List<Reading> read(String input, int from);

    default Model bind(Function<String, Model> next) {
      return (input, from) -> {
        List<Reading> all = new ArrayList<>();
        for (Reading first : read(input, from)) {
          all.addAll(next.apply(first.value()).read(input, first.end()));
          Assume.that(all.size() < MOST_READINGS);
        }
        return all;
      };
    }

    default Model map(UnaryOperator<String> function) {
      return bind(value -> unit(function.apply(value)));
    }

    default Model then(Model next, BinaryOperator<String> join) {
      return bind(left -> next.map(right -> join.apply(left, right)));
    }

    default Model or(Model other) {
      return (input, from) -> {
        List<Reading> all = new ArrayList<>(read(input, from));
        all.addAll(other.read(input, from));
        return all;
      };
    }

    default Model nonEmpty() {
      return (input, from) -> read(input, from).stream().filter(r -> r.end() > from).toList();
    }

    default Model first() {
      return (input, from) -> read(input, from).stream().limit(1).toList();
    }

    /** Folds further matches of this into a value, as many as possible first. */
    default Model more(String sofar, BinaryOperator<String> fold) {
      return nonEmpty().bind(next -> more(fold.apply(sofar, next), fold)).or(unit(sofar));
    }
  }

  @Override
  public String toString() {
    return code;
  }

  static Arbitrary<Modelled> upToDepth(int depth) {
    Arbitrary<Modelled> leaves = Arbitraries.of(leaves());
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Modelled> inner = upToDepth(depth - 1);
    return Arbitraries.oneOf(
        leaves,
        Combinators.combine(Arbitraries.of(unary()), inner).as(Function::apply),
        Combinators.combine(Arbitraries.of(unary()), inner).as(Function::apply),
        Combinators.combine(Arbitraries.of(binary()), inner, inner).as(BiFunction::apply),
        Combinators.combine(Arbitraries.of(binary()), inner, inner).as(BiFunction::apply));
  }

  private static Model unit(String value) {
    return (input, from) -> List.of(new Reading(value, from));
  }

  private static Model none() {
    return (input, from) -> List.of();
  }

  private static Model string(String text) {
    return (input, from) ->
        input.startsWith(text, from) ? unit(text).read(input, from + text.length()) : List.of();
  }

  private static List<Modelled> leaves() {
    Model a = string("a");
    Model b = string("b");
    return List.of(
        new Modelled("is('a')", Parsers.is('a'), a),
        new Modelled("satisfy(b)", Parsers.satisfy(c -> c == 'b'), b),
        new Modelled("string(ab)", Parsers.string("ab"), string("ab")),
        new Modelled("anyChar()", Parsers.anyChar(), a.or(b)),
        new Modelled("letter()", Parsers.letter(), a.or(b)),
        new Modelled("pure(p)", Parsers.pure("p"), unit("p")),
        new Modelled("fail()", Parsers.fail("nothing"), none()),
        new Modelled(
            "eof()",
            Parsers.eof().as("$"),
            (input, from) -> (from == input.length() ? unit("$") : none()).read(input, from)),
        new Modelled(
            "takeWhile(a)", Parsers.takeWhile(c -> c == 'a'), a.more("", String::concat).first()),
        new Modelled("primitive(b)", Parsers.primitive(Parsers.is('b')::parsePrefix), string("b")));
  }

  private static List<Function<Modelled, Modelled>> unary() {
    return List.of(
        unary("map", p -> p.map(Modelled::wrap), m -> m.map(Modelled::wrap)),
        unary("as", p -> p.as("k"), m -> m.map(value -> "k")),
        unary("named", p -> p.named("name"), m -> m),
        unary("lazy", p -> Parsers.lazy(() -> p), m -> m),
        unary("atomic", Parser::atomic, Model::first),
        unary(
            "filter",
            p -> p.filter(Modelled::isEven),
            m -> m.bind(value -> isEven(value) ? unit(value) : none())),
        unary(
            "optional",
            p -> p.optional().map(value -> value.orElse("none")),
            m -> m.nonEmpty().or(unit("none"))),
        unary("many", p -> p.many().map(Modelled::join), m -> m.more("", Modelled::add)),
        unary(
            "many1",
            p -> p.many1().map(Modelled::join),
            m -> m.bind(first -> m.more(add("", first), Modelled::add))),
        unary(
            "text",
            Parser::text,
            m ->
                (input, from) ->
                    m.read(input, from).stream()
                        .map(r -> new Reading(input.substring(from, r.end()), r.end()))
                        .toList()),
        unary(
            "not",
            p -> Parsers.not(p).as("!"),
            m ->
                (input, from) ->
                    (m.read(input, from).isEmpty() ? unit("!") : none()).read(input, from)),
        unary(
            "lookahead",
            Parsers::lookahead,
            m ->
                (input, from) ->
                    m.first().read(input, from).stream()
                        .map(r -> new Reading(r.value(), from))
                        .toList()));
  }

  private static List<BiFunction<Modelled, Modelled, Modelled>> binary() {
    BinaryOperator<String> pair = Modelled::pair;
    return List.of(
        binary("or", Parser::or, Model::or),
        binary("choice", (p, q) -> Parsers.choice(p, q, p), (m, n) -> m.or(n).or(m)),
        binary("seq", (p, q) -> Parsers.seq(p, q, pair), (m, n) -> m.then(n, pair)),
        binary("then", Parser::then, (m, n) -> m.bind(value -> n)),
        binary("followedBy", Parser::followedBy, (m, n) -> m.then(n, (left, right) -> left)),
        binary(
            "otherwise",
            Parser::otherwise,
            (m, n) -> (input, from) -> (m.read(input, from).isEmpty() ? n : m).read(input, from)),
        binary(
            "flatMap",
            (p, q) -> p.flatMap(value -> isEven(value) ? q : Parsers.pure(value)),
            (m, n) -> m.bind(value -> isEven(value) ? n : unit(value))),
        binary("sepBy1", (p, q) -> p.sepBy1(q).map(Modelled::join), Modelled::separated),
        binary(
            "sepBy",
            (p, q) -> p.sepBy(q).map(Modelled::join),
            (m, n) -> separated(m, n).nonEmpty().or(unit(""))),
        binary(
            "chainLeft",
            (p, q) -> p.chainLeft(q.as(pair)),
            (m, n) -> m.bind(first -> n.bind(operator -> m).more(first, pair))),
        binary("chainRight", (p, q) -> p.chainRight(q.as(pair)), (m, n) -> right(m, m, n)),
        binary("recursion", Modelled::nested, Modelled::nested));
  }

  private static Model separated(Model item, Model separator) {
    return item.bind(first -> separator.bind(value -> item).more(add("", first), Modelled::add));
  }

  private static Model right(Model first, Model operand, Model operator) {
    Model next = operator.bind(value -> operand).nonEmpty();
    return first.bind(
        left -> right(next, operand, operator).map(rest -> pair(left, rest)).or(unit(left)));
  }

  /** {@code r ::= 'a' r after | inner}. */
  private static Parser<String> nested(Parser<String> inner, Parser<String> after) {
    List<Parser<String>> self = new ArrayList<>();
    Parser<String> again = Parsers.is('a').then(Parsers.lazy(() -> self.get(0)));
    self.add(Parsers.seq(again, after, Modelled::pair).or(inner));
    return self.get(0);
  }

  private static Model nested(Model inner, Model after) {
    return string("a").bind(a -> nested(inner, after)).then(after, Modelled::pair).or(inner);
  }

  private static Function<Modelled, Modelled> unary(
      String name, UnaryOperator<Parser<String>> real, UnaryOperator<Model> model) {
    return x -> new Modelled(name + "(" + x + ")", real.apply(x.parser), model.apply(x.model));
  }

  private static BiFunction<Modelled, Modelled, Modelled> binary(
      String name, BinaryOperator<Parser<String>> real, BinaryOperator<Model> model) {
    return (x, y) ->
        new Modelled(
            name + "(" + x + ", " + y + ")",
            real.apply(x.parser, y.parser),
            model.apply(x.model, y.model));
  }

  static boolean isEven(String value) {
    return value.hashCode() % 2 == 0;
  }

  static String wrap(String value) {
    return "<" + value + ">";
  }

  private static String pair(String left, String right) {
    return "(" + left + " " + right + ")";
  }

  private static String add(String list, String item) {
    return list + item + ";";
  }

  private static String join(List<String> items) {
    return items.stream().reduce("", Modelled::add);
  }
}
