package dev.lucenecpi.search;

import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;

/** Runs a {@link Scan} over one span. */
final class Scanning extends MatchIterator {
  private static final int PIECE = 64;

  private final Scan scan;
  private final TermCursor cursor;
  private final double termCost;

  Scanning(Span span, Scan scan, TermCursor cursor, double termCost) {
    super(span);
    this.scan = scan;
    this.cursor = cursor;
    this.termCost = termCost;
  }

  @Override
  int next() throws IOException {
    Partition partition = span.partition();
    int matches = scan.next(cursor.keysOf(partition), partition, position, span.to(), PIECE);
    position = (int) Math.min(scan.resumeAt - partition.firstOrdinal(), span.to());
    spent += scan.effort * termCost;
    return matches << (scan.base - partition.firstOrdinal());
  }
}
