package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.Repair;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parse error, made by {@link Errors}. It is put into words only when someone reads it. */
public final class ParseErrorImpl implements ParseError {
  /** A message lists no more of what was expected. */
  private static final int MAX_LISTED = 12;

  /** A longer reason is cut: an action may well have put the whole input into it. */
  private static final int MAX_REASON = 1000;

  private final Kind kind;
  private final Source source;
  private final Span span;
  private final List<String> expected;
  private final @Nullable Throwable cause;

  /** Why the parse failed. Without it or a cause, this is a syntax error. */
  private final @Nullable String reason;

  /** The token or skipped text in which a syntax error lies. */
  private final @Nullable String insideName;

  private final int insideStart;
  private final List<Repair> repairs;

  ParseErrorImpl(
      Kind kind,
      Source source,
      Span span,
      List<String> expected,
      @Nullable String insideName,
      int insideStart) {
    this.kind = kind;
    this.source = source;
    this.span = span;
    this.expected = expected;
    this.cause = null;
    this.reason = null;
    this.insideName = insideName;
    this.insideStart = insideStart;
    this.repairs = List.of();
  }

  ParseErrorImpl(
      Kind kind, Source source, Span span, @Nullable String reason, @Nullable Throwable cause) {
    this.kind = kind;
    this.source = source;
    this.span = span;
    this.expected = List.of();
    this.cause = cause;
    this.reason = reason;
    this.insideName = null;
    this.insideStart = 0;
    this.repairs = List.of();
  }

  private ParseErrorImpl(ParseErrorImpl error, List<Repair> repairs) {
    this.kind = error.kind;
    this.source = error.source;
    this.span = error.span;
    this.expected = error.expected;
    this.cause = error.cause;
    this.reason = error.reason;
    this.insideName = error.insideName;
    this.insideStart = error.insideStart;
    this.repairs = List.copyOf(repairs);
  }

  /** Returns an equal error that has these repairs. */
  public ParseError withRepairs(List<Repair> chosen) {
    return new ParseErrorImpl(this, chosen);
  }

  @Override
  public List<Repair> repairs() {
    return repairs;
  }

  @Override
  public List<String> suggestions() {
    return List.of();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public List<String> expected() {
    return expected;
  }

  @Override
  public Optional<Throwable> cause() {
    return Optional.ofNullable(cause);
  }

  @Override
  public String message() {
    return source.place(span.start()) + ": " + describe();
  }

  @Override
  public String render() {
    return span.render(describe());
  }

  private String describe() {
    if (cause != null) {
      String said = cause.getMessage();
      return oneLine(said == null || said.isBlank() ? cause.toString() : said);
    }
    return reason != null ? oneLine(reason) : Escapes.visible(describeSyntax());
  }

  private static String oneLine(String text) {
    return Escapes.visible(
        text.length() <= MAX_REASON
            ? text
            : text.substring(0, Escapes.boundary(text, MAX_REASON)) + "...");
  }

  private String describeSyntax() {
    StringBuilder out = new StringBuilder(expected.isEmpty() ? "unexpected " : "expected ");
    int count = expected.size();
    int listed = count <= MAX_LISTED ? count : MAX_LISTED - 2;
    for (int i = 0; i < listed; i++) {
      out.append(i == 0 ? "" : i == count - 1 ? " or " : ", ").append(expected.get(i));
    }
    if (listed < count) {
      out.append(" or one of ").append(count - listed).append(" more");
    }
    out.append(expected.isEmpty() ? "" : " but found ");
    out.append(
        kind == Kind.UNEXPECTED_EOF
            ? Errors.END_OF_INPUT
            : Escapes.quoteShort(source.text(), span.start(), span.end()));
    if (insideName != null) {
      out.append(" in the ").append(insideName).append(" that began at ");
      out.append(source.line(insideStart)).append(':').append(source.column(insideStart));
    }
    return out.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseErrorImpl fault
        && kind == fault.kind
        && span.equals(fault.span)
        && expected.equals(fault.expected)
        && message().equals(fault.message());
  }

  @Override
  public int hashCode() {
    return 31 * (31 * kind.name().hashCode() + span.hashCode()) + expected.hashCode();
  }

  @Override
  public String toString() {
    return message();
  }
}
