package dev.lucenecpi.search;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import java.util.function.Consumer;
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

  /** A bounded piece of work found no match; the caller may stop here, or ask again. */
  public static final long PAUSE = -2;

  /** The nanoseconds of work without a match after which a caller gets to look at its clock. */
  private static final double BETWEEN_PAUSES = 20_000;

  /** What to do between two pieces of work. */
  public interface Pause {
    void run() throws IOException;
  }

  private final TermCursor cursor;
  private final Dictionary dictionary;
  private final BytesRef prefix;
  private final @Nullable BytesRef after;
  private final Planner planner;
  private final Plans plans;
  private final Explainer explainer;
  private Pause atPauses = () -> {};
  private @Nullable MatchIterator current;

  /** A bit for each match that is found and not yet handed over, from an ordinal on. */
  private int waiting;

  private long waitingFrom;

  /** Does no work yet. Only terms above {@code after}, if it is given, are matched. */
  public MatchingOrdinals(
      TermCursor cursor, TermPattern pattern, @Nullable BytesRef after, Planner planner) {
    this.cursor = cursor;
    this.dictionary = cursor.dictionary();
    this.prefix = pattern.prefix();
    this.after = after == null ? null : BytesRef.deepCopyOf(after);
    this.planner = planner;
    this.explainer = new Explainer(dictionary);
    this.plans = new Plans(cursor, pattern, explainer);
  }

  /** Reports the plan of each partition, as it is made, to a listener instead of the log. */
  public void explainTo(Consumer<String> listener) {
    explainer.reportTo(listener);
  }

  /** Has {@link #next} run something, which may throw, wherever {@link #advance} would pause. */
  public void atPauses(Pause action) {
    atPauses = action;
  }

  /** Returns the next matching ordinal, {@link #PAUSE} or {@link #END}. */
  public long advance() throws IOException {
    return waiting != 0 ? takeWaiting() : find();
  }

  /** Returns the match that {@link #advance} will, or {@link #PAUSE} if that takes any work. */
  public long peek() {
    return waiting != 0 ? waitingFrom + Integer.numberOfTrailingZeros(waiting) : PAUSE;
  }

  /** Returns the next matching ordinal, or {@link #END}. */
  public long next() throws IOException {
    long ordinal = advance();
    while (ordinal == PAUSE) {
      atPauses.run();
      ordinal = advance();
    }
    return ordinal;
  }

  /** As {@link #next}, for a caller who reads every matching term. */
  public long nextToRead() throws IOException {
    plans.expectReading();
    return next();
  }

  /** Returns a bound on the matches, from counts of rows alone. Ask before the first is taken. */
  public long estimate() throws IOException {
    assert current == null : "counting would move the cursor of a running plan";
    long bound = 0;
    for (Span span = rest(); span != null; span = from(span.partition().endOrdinal())) {
      bound += CostBasedPlanner.bound(plans, span);
    }
    return bound;
  }

  private long takeWaiting() {
    long ordinal = peek();
    waiting &= waiting - 1;
    return ordinal;
  }

  private long find() throws IOException {
    MatchIterator matches = current;
    if (matches == null || !matches.hasNext()) {
      Span span = rest();
      if (span == null) {
        // Lucene keeps the enums of finished clauses until the whole query is done.
        cursor.release();
        return END;
      }
      matches = planner.plan(plans, span);
      current = matches;
    }
    for (double pauseAt = matches.spent + BETWEEN_PAUSES;
        matches.hasNext() && matches.spent < pauseAt; ) {
      waiting = matches.next();
      if (waiting != 0) {
        int blockStart = (matches.position - 1) & -KeyBlock.SIZE;
        waitingFrom = matches.span.partition().firstOrdinal() + blockStart;
        return takeWaiting();
      }
    }
    return PAUSE;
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
