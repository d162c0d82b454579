package dev.lucenecpi.search;

/** Passes over a span that is known to hold no match. */
final class Skipped extends MatchIterator {
  Skipped(Span span) {
    super(span);
  }

  @Override
  int next() {
    position = span.to();
    return 0;
  }
}
