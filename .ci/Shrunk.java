import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.Recovery;
import dev.naur.examples.calculator.ByHand;
import dev.naur.examples.format.Formatter;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.log.Traffic;
import dev.naur.examples.python.PythonParser;
import dev.naur.examples.script.Evaluator;
import dev.naur.examples.script.ScriptParser;
import java.io.IOException;
import java.nio.file.Path;

/** What .ci/shrink gives to ProGuard: parsers of the examples, used in every way. */
public final class Shrunk {
  public static void main(String[] args) throws IOException {
    Path samples = Path.of(args[0]);
    Parser<Object> json = new JsonParser().json();
    ScriptParser script = new ScriptParser();

    say("value", json.parse(samples.resolve("order.json")).orElseThrow());
    say("error", ((ParseResult.Failure<?>) json.parse("[1, tru]")).error().render());
    say("lines", Traffic.of(samples.resolve("access.log"), e -> say("bad", e.message())).bytes());
    say("combinators", ByHand.expr().parse("2 * (3 + 4)").orElseThrow().value());
    say("readings", Parsers.letter().many1().many1().parseAll("abc").toList());

    Recovery<Node> recovery = script.tree().recover("let a = ;\nprint (a;\n");
    recovery.errors().forEach(error -> say("recovered", error.message()));
    say("repaired", recovery.repairedText());
    say("remains", recovery.value().orElseThrow().pretty());
    script.program().complete("pr", 2).forEach(each -> say("completion", each.text()));

    new Evaluator(line -> say("script", line))
        .run(script.program().parse(samples.resolve("primes.script")).orElseThrow());
    Node untidy = script.tree().parse(samples.resolve("untidy.script")).orElseThrow();
    say("leaves", Formatter.format(untidy));
    Node primes = new PythonParser().module().parse(samples.resolve("primes.py")).orElseThrow();
    say("tree", primes.pretty());
  }

  private static void say(String what, Object said) {
    System.out.println(what + ": " + said);
  }
}
