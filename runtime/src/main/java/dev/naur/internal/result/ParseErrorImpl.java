package dev.naur.internal.result;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.Repair;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parse error. It is put into words only when someone reads it. */
public final class ParseErrorImpl implements ParseError {
  /** A longer reason is cut: an action may well have put the whole input into it. */
  private static final int MAX_REASON = 1000;

  private final Kind kind;
  private final Source source;
  private final Span span;
  private final @Nullable Throwable cause;
  private final List<Repair> repairs;

  /** Why the parse failed, unless there is a cause or a mismatch. */
  private final @Nullable String reason;

  private final @Nullable Mismatch mismatch;

  ParseErrorImpl(Mismatch mismatch) {
    this(mismatch.kind, mismatch.source, mismatch.span, null, null, mismatch, List.of());
  }

  ParseErrorImpl(
      Kind kind, Source source, Span span, @Nullable String reason, @Nullable Throwable cause) {
    this(kind, source, span, reason, cause, null, List.of());
  }

  private ParseErrorImpl(
      Kind kind,
      Source source,
      Span span,
      @Nullable String reason,
      @Nullable Throwable cause,
      @Nullable Mismatch mismatch,
      List<Repair> repairs) {
    this.kind = kind;
    this.source = source;
    this.span = span;
    this.reason = reason;
    this.cause = cause;
    this.mismatch = mismatch;
    this.repairs = repairs;
  }

  /** Returns an equal error that has these repairs. */
  public ParseError withRepairs(List<Repair> chosen) {
    return new ParseErrorImpl(kind, source, span, reason, cause, mismatch, List.copyOf(chosen));
  }

  @Override
  public List<Repair> repairs() {
    return repairs;
  }

  @Override
  public List<String> suggestions() {
    return mismatch == null ? List.of() : mismatch.suggestions();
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
    return mismatch == null ? List.of() : mismatch.expected();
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
    return mismatch == null ? span.render(describe()) : message() + "\n" + mismatch.excerpts();
  }

  private String describe() {
    if (cause != null) {
      String said = cause.getMessage();
      return oneLine(
          said == null || said.chars().allMatch(Character::isWhitespace) ? cause.toString() : said);
    }
    return mismatch != null ? mismatch.describe() : oneLine(requireNonNull(reason));
  }

  private static String oneLine(String text) {
    return Escapes.visible(
        text.length() <= MAX_REASON
            ? text
            : text.substring(0, Escapes.boundary(text, MAX_REASON)) + "...");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseErrorImpl fault
        && kind == fault.kind
        && span.equals(fault.span)
        && expected().equals(fault.expected())
        && message().equals(fault.message());
  }

  @Override
  public int hashCode() {
    return 31 * (31 * kind.name().hashCode() + span.hashCode()) + expected().hashCode();
  }

  @Override
  public String toString() {
    return message();
  }
}
