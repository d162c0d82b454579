package dev.lucenecpi.solr.values;

import dev.lucenecpi.query.window.WindowTerms;
import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader.FilterTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Unwrappable;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** The values of one field in one segment, as terms of any length. */
final class WholeValueTerms extends Terms implements Unwrappable<Terms> {
  final String field;

  /** The windows have the ordinals from the first of these up to the second, exclusive. */
  final long windowsFrom;

  final long windowsTo;

  final KeptOrder order;

  private final Terms stored;

  /** Zero until it is counted. */
  private volatile long sumDocFreq;

  private WholeValueTerms(String field, Terms stored) throws IOException {
    this.field = field;
    this.stored = stored;
    this.order = new KeptOrder(stored, () -> new StoredTerms(stored));
    StoredTerms cursor = new StoredTerms(stored);
    this.windowsFrom = cursor.ceiling(Windows.startOf(Windows.VERSION));
    this.windowsTo = cursor.ceiling(Windows.end());
  }

  /** Returns the stored terms themselves if each is a whole value, as in every other field. */
  static Terms of(String field, Terms stored) throws IOException {
    BytesRef first = WindowTerms.all(stored).next();
    return first != null && Windows.startsWithKey(first)
        ? new WholeValueTerms(field, stored)
        : stored;
  }

  @Override
  public Terms unwrap() {
    return stored;
  }

  @Override
  public TermsEnum iterator() throws IOException {
    return new WholeValueEnum(this);
  }

  @Override
  public TermsEnum intersect(CompiledAutomaton automaton, @Nullable BytesRef after)
      throws IOException {
    return new FilterTermsEnum(super.intersect(automaton, after)) {
      @Override
      public @Nullable BytesRef next() throws IOException {
        BytesRef match = in.next();
        return match == null ? null : Refusals.fit(field, match);
      }
    };
  }

  @Override
  public long size() throws IOException {
    return stored.size() - (windowsTo - windowsFrom);
  }

  /** Scores depend on this, so the windows must not count. */
  @Override
  public long getSumDocFreq() throws IOException {
    if (sumDocFreq == 0) {
      long sum = stored.getSumDocFreq();
      TermsEnum windows = stored.iterator();
      for (long ordinal = windowsFrom; ordinal < windowsTo; ordinal++) {
        windows.seekExact(ordinal);
        sum -= windows.docFreq();
      }
      sumDocFreq = sum;
    }
    return sumDocFreq;
  }

  @Override
  public long getSumTotalTermFreq() throws IOException {
    return getSumDocFreq();
  }

  @Override
  public int getDocCount() throws IOException {
    return stored.getDocCount();
  }

  @Override
  public boolean hasFreqs() {
    return false;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }
}
