package dev.naur.bench.antlr;

import dev.naur.bench.antlr.Outcome.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.atn.PredictionMode;

/** Puts the same inputs to ANTLR's interpreters and to a rival, and reports where they differ. */
final class Comparison {
  private static final int SHOWN_CHARS = 300;

  private record Difference(Input input, Status status) {}

  private final Options options;
  private final AntlrSide antlr;
  private final Cache cache;
  private final String rivalName;
  private final Function<Input, Optional<Answer>> rival;

  private final Set<List<String>> seen = new HashSet<>();
  private final List<Difference> differences = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private int inputs;
  private int accepted;
  private int unanswered;

  private Comparison(
      Options options,
      Recognizers reference,
      Path folder,
      String rivalName,
      Function<Input, Optional<Answer>> rival)
      throws IOException {
    this.options = options;
    this.antlr = AntlrSide.twoStage(reference);
    this.cache = new Cache(folder, antlr);
    this.rivalName = rivalName;
    this.rival = rival;
  }

  static Outcome withNaur(Suite suite, Options options) throws IOException {
    Path folder = Cache.folder(options.cache(), suite);
    Interpreters interpreters = Interpreters.of(suite, folder);
    NaurSide naur = new NaurSide(suite, interpreters.vocabulary());
    Recognizers reference = interpreters.orGeneratedCode(suite, folder);
    Comparison comparison =
        new Comparison(options, reference, folder, "Naur", in -> Optional.of(naur.answer(in)));
    comparison.compareWithEdits(suite.readExamples());
    for (String rule : suite.startRules()) {
      List<Input> sentences = naur.sentences(rule, options.seed(), options.count());
      if (sentences.size() < options.count()) {
        comparison.remarks.add("Naur finds only " + sentences.size() + " sentences for " + rule);
      }
      comparison.compareWithEdits(sentences);
    }
    return comparison.outcome(suite);
  }

  /** Checks both short cuts at once: the interpreters, and trying SLL prediction first. */
  static Outcome withGeneratedCode(Suite suite, Options options) throws IOException {
    Path folder = Cache.folder(options.cache(), suite);
    AntlrSide generated = new AntlrSide(GeneratedCode.of(suite, folder), PredictionMode.LL);
    long deadline = Cpu.nanos() + 3 * options.nanos();
    return onExamples(
        suite, options, "generated code", input -> generated.answer(input, deadline - Cpu.nanos()));
  }

  static Outcome onExamples(
      Suite suite, Options options, String rivalName, Function<Input, Optional<Answer>> rival)
      throws IOException {
    Path folder = Cache.folder(options.cache(), suite);
    Recognizers reference = Interpreters.of(suite, folder).orGeneratedCode(suite, folder);
    Comparison comparison = new Comparison(options, reference, folder, rivalName, rival);
    comparison.compareWithEdits(suite.readExamples());
    return comparison.outcome(suite);
  }

  private void compareWithEdits(List<Input> originals) throws IOException {
    compare(originals);
    compare(Edits.of(originals, antlr, options.seed(), options.count()));
  }

  private void compare(List<Input> batch) throws IOException {
    long left = options.nanos();
    for (Input input : batch) {
      if (!seen.add(List.of(input.rule(), input.text()))) {
        continue;
      }
      Optional<Answer> answer = Optional.empty();
      long expected = Answer.REFUSED;
      if (left > 0) {
        Cache.Entry entry = cache.get(input, left);
        left -= entry.nanos();
        if (entry.digest().isPresent()) {
          expected = entry.digest().getAsLong();
          answer = rival.apply(input);
        }
      }
      if (answer.isEmpty()) {
        unanswered++;
        continue;
      }
      inputs++;
      accepted += expected == Answer.REFUSED ? 0 : 1;
      Status status = status(expected, answer.get().digest());
      if (status != Status.EQUAL) {
        differences.add(new Difference(input, status));
      }
    }
  }

  private static Status status(long expected, long actual) {
    if (expected == actual) {
      return Status.EQUAL;
    }
    return expected == Answer.REFUSED || actual == Answer.REFUSED
        ? Status.VERDICTS_DIFFER
        : Status.TREES_DIFFER;
  }

  private Outcome outcome(Suite suite) {
    Status worst =
        differences.stream()
            .map(Difference::status)
            .max(Comparator.naturalOrder())
            .orElse(inputs == 0 ? Status.FAILED : Status.EQUAL);
    List<Input> differing =
        differences.stream()
            .filter(difference -> difference.status() == worst)
            .map(Difference::input)
            .sorted(Comparator.comparingInt(input -> input.text().length()))
            .toList();
    if (inputs == 0) {
      remarks.add("ANTLR has answered for no input in time");
    } else if (!differing.isEmpty()) {
      remarks.add("on " + differing.size() + ", such as " + explain(differing.get(0), worst));
    }
    String detail = String.join("; ", remarks);
    return new Outcome(suite.name(), worst, inputs, accepted, unanswered, 0, detail);
  }

  private String explain(Input found, Status status) {
    boolean rivalAccepts = rival.apply(found).filter(Answer::accepted).isPresent();
    Input input =
        found.withText(
            Shrinker.shrink(
                found.text(),
                antlr,
                text -> differsAlike(found.withText(text), status, rivalAccepts),
                options.nanos() / 10));
    String head = "%s (from %s): ".formatted(quoted(input.text()), input.origin());
    Optional<Answer> expected = antlr.answer(input, options.nanos());
    Optional<Answer> actual = rival.apply(input);
    if (expected.isEmpty() || actual.isEmpty()) {
      return head + "no time is left to say more";
    }
    if (status == Status.VERDICTS_DIFFER) {
      return head
          + (rivalAccepts
              ? "only ANTLR refuses: " + expected.get().error()
              : "only " + rivalName + " refuses: " + actual.get().error());
    }
    List<Answer.Line> theirs = expected.get().tree();
    List<Answer.Line> ours = actual.get().tree();
    int at = 0;
    while (at < theirs.size() && at < ours.size() && theirs.get(at).equals(ours.get(at))) {
      at++;
    }
    return head + "ANTLR has %s, %s has %s".formatted(line(theirs, at), rivalName, line(ours, at));
  }

  private boolean differsAlike(Input input, Status status, boolean rivalAccepts) {
    Optional<Answer> actual = rival.apply(input).filter(it -> it.accepted() == rivalAccepts);
    return actual.isPresent()
        && antlr
            .answer(input, options.nanos() / 10)
            .filter(expected -> status(expected.digest(), actual.get().digest()) == status)
            .isPresent();
  }

  private static String line(List<Answer.Line> tree, int index) {
    return index < tree.size() ? tree.get(index).toString() : "no more nodes";
  }

  private static String quoted(String text) {
    String shown = text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
    return '"' + shown.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
