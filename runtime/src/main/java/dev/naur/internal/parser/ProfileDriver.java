package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.Parser;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Profile;
import dev.naur.internal.table.Profiler;
import dev.naur.internal.text.Source;

/** The door by which {@code naur profile} sees the tables. */
public final class ProfileDriver {
  private ProfileDriver() {}

  /** Takes the entry of a grammar. */
  public static Profile profile(Parser<?> entry, Source source) {
    GraphParser<?> parser = (GraphParser<?>) entry;
    Request request =
        LayoutDriver.layOut(parser, new Request(source, 0, true, parser.limits(), Output.NOTHING));
    return Profiler.profile(requireNonNull(parser.rules()).onTables(), parser.entry, request);
  }
}
