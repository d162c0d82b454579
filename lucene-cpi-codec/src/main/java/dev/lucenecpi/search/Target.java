package dev.lucenecpi.search;

import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.pattern.RequiredLiterals;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A pattern in one dictionary, before its analysis or after, and what has been worked out. */
final class Target {
  /** The ordinals of the terms with the pattern's prefix. */
  private record Prefixed(long start, long end) {}

  private final TermPattern pattern;
  private final boolean isAnalysed;
  private final TermCursor cursor;
  private final Meter meter;
  private @Nullable Prefixed prefixed;
  private @Nullable ByteDfa dfa;
  private @Nullable RequiredLiterals required;

  Target(TermPattern pattern, boolean isAnalysed, TermCursor cursor, Meter meter) {
    this.pattern = pattern;
    this.isAnalysed = isAnalysed;
    this.cursor = cursor;
    this.meter = meter;
  }

  TermPattern pattern() {
    return pattern;
  }

  /** Returns a target that knows its probes, grams and literal. */
  Target analysed() {
    if (isAnalysed) {
      return this;
    }
    Target analysed = new Target(pattern.analysed(meter), true, cursor, meter);
    // Determinizing may show a longer prefix, on which the probes then rely.
    analysed.prefixed = analysed.pattern.prefix().equals(pattern.prefix()) ? prefixed : null;
    return analysed;
  }

  RequiredLiterals required() {
    if (required == null) {
      required = isAnalysed ? pattern.required() : pattern.evident();
    }
    return required;
  }

  /** The best bytes to look for in a scan of a partition. */
  @Nullable Literal literalIn(Partition partition) {
    return partition.content().noLookalikes() ? required().plainLiteral() : required().literal();
  }

  Span withinPrefix(Span span) throws IOException {
    return span.within(prefixed().start, prefixed().end);
  }

  /** The terms with the prefix, from the start of a span that lies within it. */
  long termsAhead(Span span) throws IOException {
    return prefixed().end - span.partition().firstOrdinal() - span.from();
  }

  private Prefixed prefixed() throws IOException {
    if (prefixed == null) {
      prefixed =
          new Prefixed(cursor.prefixStart(pattern.prefix()), cursor.prefixEnd(pattern.prefix()));
    }
    return prefixed;
  }

  ByteDfa dfa() {
    if (dfa == null) {
      dfa = pattern.newDfa(meter);
    }
    return dfa;
  }
}
