package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Probe;
import dev.lucenecpi.pattern.TermMatcher;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The ordinals of the terms that match a pattern, in order, found one partition at a time. No term
 * is decoded unless the plan needs it. Belongs to one thread.
 */
public final class Matches {
  /** There are no more matches. */
  public static final long END = -1;

  /** A bounded piece of work found no match; the caller may stop here, or ask again. */
  public static final long PAUSE = -2;

  private static final System.Logger PLAN_LOG = System.getLogger("dev.lucenecpi.plan");

  private final TermCursor cursor;
  private final Dictionary dictionary;
  private final TermPattern pattern;
  private final TermMatcher matcher;
  private final Scan scan;
  private final @Nullable BytesRef after;
  private @Nullable Consumer<String> listener;
  private @Nullable Planner planner;
  private Partition partition;
  private Plan plan = Plan.SKIP;

  /** The first ordinal not yet judged, or -1 before the first call. */
  private long next = -1;

  private long planEnd;
  private long end;

  /** How many terms in a row a scan has matched. */
  private long streak;

  /** Does no work yet. Only terms above {@code after}, if it is given, are matched. */
  public Matches(TermCursor cursor, TermPattern pattern, @Nullable BytesRef after) {
    this.cursor = cursor;
    this.dictionary = cursor.dictionary();
    this.pattern = pattern;
    this.matcher = pattern.newMatcher();
    this.scan = new Scan(cursor, matcher, pattern.prefix());
    this.after = after == null ? null : BytesRef.deepCopyOf(after);
    this.partition = dictionary.partition(0);
    if (PLAN_LOG.isLoggable(System.Logger.Level.DEBUG)) {
      listener = line -> PLAN_LOG.log(System.Logger.Level.DEBUG, line);
    }
  }

  /** Reports the plan of each partition, as it is made, to a listener instead of the log. */
  public void explainTo(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Returns the next matching ordinal, {@link #PAUSE} or {@link #END}. */
  public long advance() throws IOException {
    if (next >= planEnd || next < 0) {
      start();
      if (next >= end) {
        // Lucene keeps the enums of finished clauses until the whole query is done.
        cursor.source().release();
        planner = null;
        return END;
      }
      planPartition();
    }
    long first = partition.firstOrdinal();
    int from = (int) (next - first);
    int to = (int) (planEnd - first);
    if (plan == Plan.SCAN) {
      return scanOn(from, to);
    }
    int position = plan == Plan.SKIP || planner == null ? to : planner.nextCandidate(from);
    if (position >= to) {
      next = planEnd;
      return PAUSE;
    }
    next = first + position + 1;
    return plan == Plan.SEARCH || matcher.matches(cursor.select(next - 1), 0) ? next - 1 : PAUSE;
  }

  private long scanOn(int from, int to) throws IOException {
    if (streak == TermCursor.SCAN_LEAD && planner == null) {
      // Worth a seek by now: knowing where the prefix ends lets the rest be decoded in bulk.
      end = cursor.prefixEnd(pattern.prefix());
      scan.reset();
      expectScan();
    }
    boolean found = scan.next(cursor.open(partition, 0), partition.firstOrdinal(), from, to);
    streak = found && scan.resumeAt() == next + 1 ? streak + 1 : 0;
    next = scan.resumeAt();
    return found ? next - 1 : PAUSE;
  }

  private void expectScan() {
    cursor.open(partition, (double) (Math.min(end, planEnd) - next) / partition.terms());
  }

  /** Returns the next matching ordinal, or {@link #END}. */
  public long next() throws IOException {
    long ordinal = advance();
    while (ordinal == PAUSE) {
      ordinal = advance();
    }
    return ordinal;
  }

  /** Returns a bound on the matches still to come, from counts of rows alone. */
  public long estimate() throws IOException {
    start();
    long stop = Math.min(end, cursor.prefixEnd(pattern.prefix()));
    if (planner == null) {
      return Math.max(0, stop - next);
    }
    long bound = 0;
    for (long from = next; from < stop; ) {
      Partition part = dictionary.partitionAt(from);
      long to = Math.min(stop, part.endOrdinal());
      long first = part.firstOrdinal();
      bound += planner.countRows(part, (int) (from - first), (int) (to - first));
      from = to;
    }
    return bound;
  }

  private void start() throws IOException {
    if (next >= 0) {
      return;
    }
    List<Probe> probes = pattern.probes();
    // A scan finds the end of the prefix by itself.
    end = probes.isEmpty() ? dictionary.size() : cursor.prefixEnd(pattern.prefix());
    planner = probes.isEmpty() ? null : new Planner(cursor, probes);
    if (after == null || after.compareTo(pattern.prefix()) < 0) {
      next = cursor.prefixStart(pattern.prefix());
    } else {
      long ceiling = cursor.ceiling(after);
      next = ceiling < end && cursor.select(ceiling).equals(after) ? ceiling + 1 : ceiling;
    }
  }

  private void planPartition() throws IOException {
    int index = dictionary.partitionOf(next);
    partition = dictionary.partition(index);
    planEnd = Math.min(end, partition.endOrdinal());
    int from = (int) (next - partition.firstOrdinal());
    int to = (int) (planEnd - partition.firstOrdinal());
    plan = planner == null ? Plan.SCAN : planner.plan(partition, from, to);
    matcher.assumeWellFormed(partition.wellFormed());
    scan.reset();
    if (plan == Plan.SCAN && (planner != null || streak > TermCursor.SCAN_LEAD)) {
      expectScan();
    }
    if (listener != null) {
      listener.accept(describe(index));
    }
  }

  private String describe(int index) {
    return "field="
        + dictionary.field()
        + " partition="
        + index
        + " ordinals=["
        + next
        + ","
        + planEnd
        + ") plan="
        + plan.label
        + (planner == null ? "" : " " + planner.describeRows());
  }
}
