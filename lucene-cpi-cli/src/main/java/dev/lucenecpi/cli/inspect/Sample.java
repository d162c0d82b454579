package dev.lucenecpi.cli.inspect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Runs of neighbouring terms from all over a segment's field, with their real postings. Terms drawn
 * one by one would share shorter prefixes than they do in the field, and would compress worse.
 */
final class Sample extends Fields {
  /** Just under one partition, which is what our formats compress at a time. */
  static final int MAX_WEIGHT = 3_000_000;

  private static final int RUNS = 32;

  private final SegmentField source;
  private final List<BytesRef> terms = new ArrayList<>();

  Sample(SegmentField source) throws IOException {
    this.source = source;
    double share = (double) MAX_WEIGHT / source.weight();
    double stride = (double) source.weight() / RUNS;
    long passed = 0;
    TermsEnum all = source.terms().iterator();
    for (BytesRef term; (term = all.next()) != null; passed += term.length + 1) {
      if (passed % stride < share * stride) {
        terms.add(BytesRef.deepCopyOf(term));
      }
    }
  }

  SegmentField source() {
    return source;
  }

  /** In order. */
  List<BytesRef> list() {
    return terms;
  }

  long weight() {
    return terms.stream().mapToLong(term -> term.length + 1).sum();
  }

  long frontCoded() {
    FrontCoding coding = new FrontCoding();
    terms.forEach(coding::add);
    return coding.bytes();
  }

  @Override
  public Iterator<String> iterator() {
    return List.of(source.info().name).iterator();
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Terms terms(String field) {
    return new FilterLeafReader.FilterTerms(source.terms()) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new Sampled(in.iterator());
      }

      @Override
      public long size() {
        return terms.size();
      }
    };
  }

  private final class Sampled extends FilteredTermsEnum {
    private int next;

    Sampled(TermsEnum all) {
      super(all);
    }

    @Override
    protected @Nullable BytesRef nextSeekTerm(@Nullable BytesRef current) {
      return next < terms.size() ? terms.get(next) : null;
    }

    @Override
    protected AcceptStatus accept(BytesRef term) {
      if (!term.equals(nextSeekTerm(term))) {
        return AcceptStatus.NO_AND_SEEK;
      }
      next++;
      return AcceptStatus.YES;
    }
  }
}
