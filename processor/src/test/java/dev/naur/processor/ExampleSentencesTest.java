package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.grammar.internal.sentences.Sentences;
import dev.naur.internal.graph.Output;
import dev.naur.processor.source.GrammarInterface;
import dev.naur.processor.source.Origins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The sentences of each example's grammar parse, and their parses use every alternative. To show
 * which they use, each alternative gets an empty rule of its own.
 */
class ExampleSentencesTest {
  private static final Path EXAMPLES = Path.of("../examples/src/main");

  @TestFactory
  Stream<DynamicTest> coverEveryAlternative() throws IOException {
    Map<String, Grammar> grammars = readExamples();
    assertTrue(grammars.size() > 12, grammars.keySet()::toString);
    return grammars.entrySet().stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.getKey(), () -> assertEquals(Set.of(), unused(each.getValue()))));
  }

  private static Set<String> unused(Grammar whole) {
    Entry first = whole.entries().get(0);
    Grammar grammar = whole.with(whole.rules(), List.of(new Entry("s", first.rule(), true, null)));
    Parser<Node> parser = parser(grammar, first.rule());
    Set<String> unused = new TreeSet<>();
    Map<String, Rule> marked = new LinkedHashMap<>(grammar.rules());
    for (String name :
        RuleGraph.uses(grammar).reachable(List.of(first.rule().name()), any -> true)) {
      mark(grammar.rule(name), marked, unused);
    }
    Parser<Node> showing = parser(grammar.with(marked, grammar.entries()), first.rule());
    // The inside of a token shows only if it is parsed as a plain rule.
    Map<String, Rule> opened = new LinkedHashMap<>(marked);
    opened.replaceAll(
        (name, rule) -> new Rule(name, name, rule.alternatives(), Set.of(), null, rule.place()));
    Grammar plain = new Grammar(opened, List.of(), null, Lexing.PLAIN, Map.of());
    Map<String, Parser<Node>> tokens = new HashMap<>();
    for (String text : Sentences.of(grammar, parser, 1).limit(2000).toList()) {
      assertTrue(parser.matches(text), text);
      if (!unused.isEmpty()) {
        Node tree = showing.parse(text).orElseThrow();
        remove(tree, unused);
        for (Leaf leaf : tree.leaves()) {
          if (leaf.kind() == Leaf.Kind.TOKEN) {
            tokens
                .computeIfAbsent(
                    leaf.rule(),
                    rule -> parser(plain, new Expr.Ref(rule, List.of(), first.rule().place())))
                .parse(leaf.text())
                .toOptional()
                .ifPresent(inside -> remove(inside, unused));
          }
        }
      }
    }
    // What only a lookahead or a difference uses is in no tree.
    unused.removeIf(
        mark ->
            !written(grammar, first.rule().name())
                .contains(mark.substring(0, mark.lastIndexOf('#'))));
    return unused;
  }

  private static Set<String> written(Grammar grammar, String start) {
    return new RuleGraph(
            grammar, body -> Exprs.refs(Exprs.all(body, ExampleSentencesTest::matchedParts)))
        .reachable(List.of(start), any -> true);
  }

  private static List<Expr> matchedParts(Expr expr) {
    return expr instanceof Expr.Lookahead
        ? List.of()
        : expr instanceof Expr.Difference e ? List.of(e.item()) : expr.parts();
  }

  /** The mark stands before the last item, so that an operator keeps both its ends. */
  private static void mark(Rule rule, Map<String, Rule> rules, Set<String> marks) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Alternative each : rule.alternatives()) {
      String mark = rule.name() + "#" + (alternatives.size() + 1);
      Alternative nothing = new Alternative(new Expr.Sequence(List.of(), rule.place()), null, null);
      rules.put(mark, new Rule(mark, mark, List.of(nothing), Set.of(), null, rule.place()));
      marks.add(mark);
      List<Expr> items = new ArrayList<>(Exprs.items(each.body()));
      items.add(
          each.level() == null ? items.size() : items.size() - 1,
          new Expr.Ref(mark, List.of(), rule.place()));
      alternatives.add(new Alternative(new Expr.Sequence(items, rule.place()), each.level(), null));
    }
    rules.put(
        rule.name(),
        new Rule(rule.name(), rule.name(), alternatives, rule.traits(), null, rule.place()));
  }

  private static void remove(Node tree, Set<String> unused) {
    for (Deque<Node> pending = new ArrayDeque<>(List.of(tree)); !pending.isEmpty(); ) {
      Node node = pending.pop();
      unused.remove(node.rule());
      pending.addAll(node.children());
    }
  }

  private static Parser<Node> parser(Grammar grammar, Expr.Ref start) {
    NormalForm form = Normalizer.normalize(grammar, List.of(new Entry("s", start, true, null)));
    return new GraphBuilder(form).parser(NormalForm.entry("s"), Output.TREE);
  }

  /** The grammars that have an entry, as they are assembled. */
  private static Map<String, Grammar> readExamples() throws IOException {
    Map<String, Grammar> grammars = new TreeMap<>();
    AbstractProcessor reader =
        new AbstractProcessor() {
          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            Set<? extends Element> all = round.getElementsAnnotatedWith(dev.naur.Grammar.class);
            Set<String> names = new TreeSet<>(all.stream().map(Object::toString).toList());
            for (Element type : all) {
              GrammarInterface declared =
                  GrammarInterface.read((TypeElement) type, processingEnv, new Origins(), names);
              Grammar grammar =
                  Assembler.assemble(
                          new InterfaceFrontend(declared, false, false), new ArrayList<>())
                      .grammar();
              if (!grammar.entries().isEmpty()) {
                grammars.put(type.toString(), grammar);
              }
            }
            return false;
          }
        };
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> files = Files.walk(EXAMPLES.resolve("java"));
        StandardJavaFileManager manager =
            javac.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8)) {
      List<Path> sources = files.filter(file -> file.toString().endsWith(".java")).toList();
      List<String> options =
          List.of("-proc:only", "-sourcepath", EXAMPLES.resolve("resources").toString());
      // The generated parsers are missing, and javac's words on that are of no interest.
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              manager,
              unused -> {},
              options,
              null,
              manager.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(reader));
      task.call();
    }
    return grammars;
  }
}
