package dev.lucenecpi.search;

import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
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

  /** What to do between two pieces of work. */
  public interface Pause {
    void run() throws IOException;
  }

  private static final System.Logger PLAN_LOG = System.getLogger("dev.lucenecpi.plan");

  private final TermCursor cursor;
  private final Dictionary dictionary;
  private final TermPattern pattern;
  private final Planner planner;
  private final @Nullable BytesRef after;
  private @Nullable Consumer<String> listener;
  private Pause atPauses = () -> {};
  private TermMatcher matcher;
  private Scan scan;
  private Partition partition;
  private Plan plan = Plan.SKIP;

  /** A bit for each match that a scan has found and not yet handed over, from an ordinal on. */
  private int waiting;

  private long waitingFrom;

  /** The first ordinal not yet judged, or -1 before the first call. */
  private long next = -1;

  private long planEnd;

  /** The end of the prefix, once it is worth a seek. Until then a scan finds it by itself. */
  private long end;

  private boolean endKnown;
  private boolean planned;

  /** Does no work yet. Only terms above {@code after}, if it is given, are matched. */
  public MatchingOrdinals(TermCursor cursor, TermPattern pattern, @Nullable BytesRef after) {
    this.cursor = cursor;
    this.dictionary = cursor.dictionary();
    this.pattern = pattern;
    this.planner = new Planner(cursor, pattern);
    this.matcher = pattern.newMatcher();
    this.scan = new MatcherScan(cursor, matcher, pattern);
    this.after = after == null ? null : BytesRef.deepCopyOf(after);
    this.partition = dictionary.partition(0);
    this.end = dictionary.size();
    if (PLAN_LOG.isLoggable(System.Logger.Level.DEBUG)) {
      listener = line -> PLAN_LOG.log(System.Logger.Level.DEBUG, line);
    }
  }

  /** Reports the plan of each partition, as it is made, to a listener instead of the log. */
  public void explainTo(Consumer<String> listener) {
    this.listener = listener;
  }

  /** For tests and benchmarks: {@link Plan#SCAN}, or {@link Plan#SEARCH} wherever that can be. */
  public void force(Plan only) {
    planner.force(only);
  }

  /** Returns the next matching ordinal, {@link #PAUSE} or {@link #END}. */
  public long advance() throws IOException {
    return waiting != 0 ? takeWaiting() : find();
  }

  /** Returns the match that {@link #advance} will, or {@link #PAUSE} if that takes any work. */
  public long peek() {
    return waiting != 0 ? waitingFrom + Integer.numberOfTrailingZeros(waiting) : PAUSE;
  }

  private long takeWaiting() {
    long ordinal = peek();
    waiting &= waiting - 1;
    return ordinal;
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

  /** Has {@link #next} run something, which may throw, wherever {@link #advance} would pause. */
  public void atPauses(Pause action) {
    atPauses = action;
  }

  /** As {@link #next}, for a caller who reads every matching term. */
  public long nextToDecode() throws IOException {
    planner.expectDecoding();
    return next();
  }

  private long find() throws IOException {
    if (next >= planEnd || next < 0) {
      start();
      if (next >= end || !plan()) {
        // Lucene keeps the enums of finished clauses until the whole query is done.
        cursor.release();
        return END;
      }
    }
    int from = (int) (next - partition.firstOrdinal());
    int to = (int) (planEnd - partition.firstOrdinal());
    return plan == Plan.SCAN ? scanOn(from, to) : nextCandidate(from, to);
  }

  private long scanOn(int from, int to) throws IOException {
    int allowance = (int) Math.min(planner.allowance(), Integer.MAX_VALUE);
    waiting = scan.next(cursor.keysOf(partition), partition, from, to, allowance);
    if (planner.scanned(scan.effort, Math.min(scan.resumeAt, end) - next, Integer.bitCount(waiting))
        < 0) {
      planEnd = 0;
    }
    next = scan.resumeAt;
    waitingFrom = scan.base;
    return waiting != 0 ? takeWaiting() : PAUSE;
  }

  private long nextCandidate(int from, int to) throws IOException {
    Candidates candidates = planner.candidates();
    int position = plan == Plan.SKIP || candidates == null ? to : candidates.next(from);
    if (position >= to) {
      next = planEnd;
      return PAUSE;
    }
    next = partition.firstOrdinal() + position + 1;
    return plan == Plan.SEARCH || matcher.matches(cursor.select(next - 1), 0) ? next - 1 : PAUSE;
  }

  /** Returns a bound on the matches still to come, from counts of rows alone. */
  public long estimate() throws IOException {
    start();
    findEnd();
    Planner counter = new Planner(cursor, pattern);
    counter.learn(partition, Math.max(0, end - next));
    long bound = Integer.bitCount(waiting);
    for (long from = next; from < end; ) {
      Partition part = dictionary.partitionAt(from);
      long to = Math.min(end, part.endOrdinal());
      long first = part.firstOrdinal();
      bound += counter.bound(part, (int) (from - first), (int) (to - first));
      from = to;
    }
    return bound;
  }

  private void start() throws IOException {
    if (next >= 0) {
      return;
    }
    if (after == null || after.compareTo(pattern.prefix()) < 0) {
      next = cursor.prefixStart(pattern.prefix());
    } else {
      long ceiling = cursor.ceiling(after);
      next = ceiling < end && cursor.select(ceiling).equals(after) ? ceiling + 1 : ceiling;
    }
  }

  private void findEnd() throws IOException {
    if (!endKnown) {
      endKnown = true;
      end = cursor.prefixEnd(pattern.prefix());
      scan.primed = false;
    }
  }

  /** Plans for the rest of the next ordinal's partition; false if the prefix has ended. */
  private boolean plan() throws IOException {
    int index = dictionary.partitionOf(next);
    Partition previous = partition;
    Plan previousPlan = plan;
    partition = dictionary.partition(index);
    boolean trial = !planned && planner.beginsWithTrial(partition);
    if (!trial) {
      findEnd();
      if (next >= end) {
        return false;
      }
      learn();
    }
    planEnd = Math.min(end, partition.endOrdinal());
    int from = (int) (next - partition.firstOrdinal());
    int to = (int) (planEnd - partition.firstOrdinal());
    plan = trial ? Plan.SCAN : planner.plan(partition, from, to);
    matcher.assumeWellFormed(partition.wellFormed());
    scan.primed = false;
    boolean unchanged =
        planned && plan == previousPlan && partition.firstOrdinal() == previous.firstOrdinal();
    if (listener != null && !unchanged) {
      listener.accept(describe(index));
    }
    planned = true;
    return true;
  }

  private void learn() {
    if (planner.learn(partition, end - next)) {
      Literal literal = planner.literal();
      matcher = pattern.newMatcher();
      scan =
          literal == null
              ? new MatcherScan(cursor, matcher, pattern)
              : new LiteralScan(literal, matcher);
    }
  }

  private String describe(int index) {
    Candidates candidates = planner.candidates();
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
        + (candidates == null ? "" : " " + candidates.describeRows());
  }
}
