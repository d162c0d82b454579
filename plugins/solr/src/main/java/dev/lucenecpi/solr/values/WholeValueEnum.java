package dev.lucenecpi.solr.values;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.query.window.ValueOrder;
import dev.lucenecpi.query.window.ValueText;
import dev.lucenecpi.query.window.Windows;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Walks a field's values in order. A value's <em>position</em> is its rank in the {@link
 * ValueOrder} of the stored terms. No value has a window's position.
 */
final class WholeValueEnum extends BaseTermsEnum {
  /** An exact lookup needs no order, so it leaves the position to be found later. */
  private static final long UNKNOWN = -2;

  /** These seek each of a sorted set of terms, in which a join may have put a {@link StandIn}. */
  private static final List<String> SET_QUERIES =
      List.of("org.apache.lucene.search.join.TermsQuery", TermInSetQuery.class.getName());

  private final boolean servesSet = CallStack.isAskedBy(SET_QUERIES);
  private final WholeValueTerms field;
  private final StoredTerms stored;
  private final ValueText text;

  /** Stands on the term or head of the value, which has the value's postings. */
  private final TermsEnum current;

  private BytesRef value = new BytesRef();
  private long position = -1;

  WholeValueEnum(WholeValueTerms field) throws IOException {
    this.field = field;
    this.stored = new StoredTerms(field.unwrap());
    this.text = new ValueText(Windows.STANDARD, field.unwrap(), Meter.unlimited());
    this.current = field.unwrap().iterator();
  }

  @Override
  public boolean seekExact(BytesRef target) throws IOException {
    position = UNKNOWN;
    value = BytesRef.deepCopyOf(target);
    if (StandIn.is(target)) {
      BytesRefBuilder head = startOf(target);
      head.append(StandIn.keyOf(target));
      return current.seekExact(head.get());
    }
    return Windows.isWhole(target) && current.seekExact(Windows.STANDARD.identifyingTerm(target));
  }

  @Override
  public SeekStatus seekCeil(BytesRef target) throws IOException {
    BytesRef wanted = BytesRef.deepCopyOf(target); // It may be our own term.
    if (StandIn.is(wanted)) {
      return seekExact(wanted)
          ? SeekStatus.FOUND
          : stopAt(new BytesRef(Arrays.copyOf(wanted.bytes, wanted.length + 1)));
    }
    boolean more = moveTo(ceiling(wanted));
    if (servesSet && wanted.length >= StandIn.KEPT_BYTES) {
      BytesRef bound = StandIn.belowAllLike(wanted);
      if (!more || value.compareTo(bound) > 0) {
        return stopAt(bound);
      }
    }
    if (!more) {
      return SeekStatus.END;
    }
    return value.bytesEquals(wanted) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
  }

  /**
   * Stands on a term that no set holds. A set query gives up the terms that a seek passes over, and
   * a stand-in sorts after its value, so a seek must not pass one.
   */
  private SeekStatus stopAt(BytesRef bound) throws IOException {
    position = ceiling(bound) - 1;
    value = bound;
    return SeekStatus.NOT_FOUND;
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    if (position == UNKNOWN) {
      position = ceiling(StandIn.is(value) ? text.of(current.term()) : value);
    }
    return moveTo(position + 1) ? value : null;
  }

  /** Returns the position of the least value that is not below a target. */
  private long ceiling(BytesRef target) throws IOException {
    if (endOfHead(target) < 0) {
      return stored.ceiling(target);
    }
    BytesRefBuilder start = startOf(target);
    long low = stored.ceiling(start.get());
    start.append((byte) 0xFF);
    for (long high = stored.ceiling(start.get()); low < high; ) {
      long middle = (low + high) >>> 1;
      if (text.of(stored.term(ordinalAt(middle))).compareTo(target) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean moveTo(long next) throws IOException {
    position = next >= field.windowsFrom ? Math.max(next, field.windowsTo) : next;
    if (position >= stored.size) {
      return false;
    }
    current.seekExact(ordinalAt(position));
    value = Refusals.fit(field.field, text.of(current.term()));
    return true;
  }

  /** A term that is shorter than a head is in its place, so the order need not be found for it. */
  private long ordinalAt(long place) throws IOException {
    return endOfHead(stored.term(place)) < 0 ? place : field.order.get().ordinalOf(place);
  }

  private static BytesRefBuilder startOf(BytesRef longTerm) {
    BytesRefBuilder start = new BytesRefBuilder();
    start.copyBytes(longTerm.bytes, longTerm.offset, endOfHead(longTerm) - longTerm.offset);
    return start;
  }

  /** Returns the offset after as many characters as a head has, or -1 if there are fewer. */
  private static int endOfHead(BytesRef term) {
    return Utf8.skip(
        term.bytes, term.offset, term.offset + term.length, Windows.STANDARD.overlap());
  }

  @Override
  public BytesRef term() {
    return value;
  }

  @Override
  public int docFreq() throws IOException {
    return current.docFreq();
  }

  @Override
  public long totalTermFreq() throws IOException {
    return current.totalTermFreq();
  }

  @Override
  public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
    return current.postings(reuse, flags);
  }

  @Override
  public ImpactsEnum impacts(int flags) throws IOException {
    return current.impacts(flags);
  }

  @Override
  public long ord() {
    throw new UnsupportedOperationException("values have no ordinals");
  }

  @Override
  public void seekExact(long ord) {
    throw new UnsupportedOperationException("values have no ordinals");
  }
}
