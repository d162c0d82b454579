package dev.lucenecpi.search;

import java.io.IOException;

/** Stops another iterator once it has spent an allowance, so that the rest is planned afresh. */
final class Limited extends MatchIterator {
  /** What the iterators that share it have done so far. */
  static final class Tally {
    double spent;
    long passed;
    long matched;
  }

  private final MatchIterator limited;
  private final double limit;
  private final Tally tally;

  Limited(MatchIterator limited, double allowance, Tally tally) {
    super(limited.span);
    this.limited = limited;
    this.position = limited.position;
    this.spent = limited.spent;
    this.limit = spent + allowance;
    this.tally = tally;
  }

  @Override
  boolean hasNext() {
    return spent < limit && limited.hasNext();
  }

  @Override
  int next() throws IOException {
    int matches = limited.next();
    tally.spent += limited.spent - spent;
    tally.passed += limited.position - position;
    tally.matched += Integer.bitCount(matches);
    spent = limited.spent;
    position = limited.position;
    return matches;
  }
}
