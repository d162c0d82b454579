package dev.lucenecpi.search;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The ordinals of the terms that match a pattern, in order, found one partition at a time. No term
 * is decoded unless the plan needs it. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class MatchingOrdinals {
  /** There are no more matches. */
  public static final long END = -1;

  /** From {@link #peek}: finding the next match takes work. */
  public static final long UNKNOWN = -2;

  /** So many terms of a block are read more quickly by decoding all of it. */
  private static final int MANY_IN_BLOCK = 10;

  /** Among fewer partitions, a sample spares too little. */
  private static final int FEWEST_SAMPLED = 3;

  private static final int PARTITIONS_PER_SAMPLE = 6;

  /** Counting that takes fewer nanoseconds is not worth the risk of a sample. */
  private static final int LEAST_PUT_OFF = 80_000;

  private final TermCursor cursor;
  private final Dictionary dictionary;
  private final BytesRef prefix;
  private final @Nullable BytesRef after;
  private final Planner planner;
  private final Plans plans;
  private final Explainer explainer;
  private final Meter meter;
  private @Nullable MatchIterator current;

  /** A bit for each match that is found and not yet handed over, from an ordinal on. */
  private int waiting;

  private long waitingFrom;

  /** Does no work yet. Only terms above {@code after}, if it is given, are matched. */
  public MatchingOrdinals(
      TermCursor cursor,
      TermPattern pattern,
      @Nullable BytesRef after,
      Planner planner,
      Meter meter) {
    this.meter = meter;
    this.cursor = cursor;
    this.dictionary = cursor.dictionary();
    this.prefix = pattern.prefix();
    this.after = after == null ? null : BytesRef.deepCopyOf(after);
    this.planner = planner;
    this.explainer = new Explainer(dictionary);
    this.plans = new Plans(cursor, pattern, explainer, meter);
  }

  /** Reports the plan of each partition, as it is made, to a listener instead of the log. */
  public void explainTo(Consumer<String> listener) {
    explainer.reportTo(listener);
  }

  /** Returns the match that {@link #next} will, or {@link #UNKNOWN}. */
  public long peek() {
    return waiting != 0 ? waitingFrom + Integer.numberOfTrailingZeros(waiting) : UNKNOWN;
  }

  /** Returns the next matching ordinal, or {@link #END}. */
  public long next() throws IOException {
    while (waiting == 0) {
      if (!step()) {
        return END;
      }
    }
    long ordinal = peek();
    waiting &= waiting - 1;
    return ordinal;
  }

  /** As {@link #next}, for a caller who reads every matching term. */
  public long nextToRead() throws IOException {
    plans.expectReading();
    boolean takesUpBlock = waiting == 0;
    long ordinal = next();
    if (takesUpBlock && Integer.bitCount(waiting) >= MANY_IN_BLOCK) {
      cursor.expectMostOfBlockAt(ordinal);
    }
    return ordinal;
  }

  /**
   * Tells what lies ahead from the block sets and from counts of rows, which are kept for the run.
   * It reads no term. Ask before the first match is taken.
   */
  public Estimate estimate() throws IOException {
    return estimate(spans());
  }

  /** As {@link #estimate()}, but from only a few partitions if there are many. */
  public Guess guess() throws IOException {
    List<Span> spans = spans();
    if (spans.size() < FEWEST_SAMPLED) {
      return Guess.sure(estimate(spans));
    }
    int count = 1 + (spans.size() - 1) / PARTITIONS_PER_SAMPLE;
    List<Span> sample =
        IntStream.range(0, count)
            .mapToObj(i -> spans.get(spans.size() * (2 * i + 1) / (2 * count)))
            .toList();
    double scale = (double) spans.size() / count;
    long before = meter.spent();
    Estimate sampled = estimate(sample);
    double counting = scale * (meter.spent() - before);
    if (counting >= LEAST_PUT_OFF) {
      return new Guess(sampled.times(scale), counting);
    }
    spans.removeAll(sample);
    return Guess.sure(sampled.plus(estimate(spans)));
  }

  private Estimate estimate(List<Span> spans) throws IOException {
    assert current == null : "counting would move the cursor of a running plan";
    Estimate sum = Estimate.NOTHING;
    for (Span span : spans) {
      sum = sum.plus(planner.estimate(plans, span));
    }
    return sum;
  }

  private List<Span> spans() throws IOException {
    List<Span> spans = new ArrayList<>();
    for (Span span = rest(); span != null; span = from(span.partition().endOrdinal())) {
      spans.add(span);
    }
    return spans;
  }

  /** The pattern, with whatever has been found out about it. */
  public TermPattern pattern() {
    return plans.target().pattern();
  }

  /** Does a bounded piece of work, and charges it. Returns false if none is left. */
  private boolean step() throws IOException {
    MatchIterator matches = current;
    if (matches == null || !matches.hasNext()) {
      Span span = rest();
      if (span == null) {
        // Lucene keeps the enums of finished clauses until the whole query is done.
        cursor.release();
        return false;
      }
      meter.charge((long) plans.costs(span).search());
      current = planner.plan(plans, span);
      return true;
    }
    double before = matches.spent;
    waiting = matches.next();
    waitingFrom =
        matches.span.partition().firstOrdinal() + ((matches.position - 1) & -KeyBlock.SIZE);
    meter.charge((long) (matches.spent - before));
    return true;
  }

  /** Returns what is left to judge of the next partition that may hold a match, or null. */
  private @Nullable Span rest() throws IOException {
    if (current != null) {
      return from(current.span.partition().firstOrdinal() + current.position);
    }
    if (after == null || after.compareTo(prefix) < 0) {
      return from(dictionary.firstPartitionFor(prefix).firstOrdinal());
    }
    long found = cursor.find(after);
    return from(found < 0 ? ~found : found + 1);
  }

  private @Nullable Span from(long ordinal) {
    if (ordinal >= dictionary.size()) {
      return null;
    }
    Partition partition = dictionary.partitionAt(ordinal);
    return partition.liesAbove(prefix)
        ? null
        : new Span(partition, (int) (ordinal - partition.firstOrdinal()), partition.terms());
  }
}
