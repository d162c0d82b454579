package dev.lucenecpi.codec;

import dev.lucenecpi.heap.Budget;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The dictionaries that a merge has just written, to be compared with its doc values. */
final class WrittenTerms implements CpiDocValuesWriter.Dictionaries {
  private static final Set<String> OUR_FORMATS =
      Set.of(CpiPostingsFormat.NAME, CpiFastPostingsFormat.NAME);

  /** Nothing is written meanwhile, so an abort is looked for after so many postings or values. */
  private static final int BETWEEN_CHECKS = 1 << 10;

  private final SegmentWriteState segment;
  private final Map<String, CpiTermsReader> readers = new HashMap<>();
  private long steps;

  WrittenTerms(SegmentWriteState segment) {
    this.segment = segment;
  }

  /** A flush writes doc values before postings, and so has no dictionary to share. */
  @Override
  public @Nullable SharedField match(
      FieldInfo field, IOSupplier<SortedSetDocValues> source, Budget.@Nullable AbortCheck abort)
      throws IOException {
    String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
    if (abort == null || format == null || !OUR_FORMATS.contains(format)) {
      return null;
    }
    String suffix = format + "_" + field.getAttribute(PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY);
    CpiTermsReader reader = readerOf(suffix);
    CpiTerms terms = reader == null ? null : reader.terms(field.name);
    SortedSetDocValues values = source.get();
    if (terms == null || terms.size() != values.getValueCount()) {
      return null;
    }
    long fingerprint = 0;
    PostingsEnum docs = null;
    TermsEnum ours = terms.forMerging().iterator();
    TermsEnum theirs = values.termsEnum();
    for (BytesRef term = ours.next(); term != null; term = ours.next()) {
      if (!term.equals(theirs.next())) {
        return null;
      }
      docs = ours.postings(docs, PostingsEnum.NONE);
      while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        step(abort);
        fingerprint += hash(ours.ord(), docs.docID());
      }
    }
    boolean mirrors = fingerprint == fingerprint(values, abort);
    return new SharedField(field.number, suffix, terms.dictionaryAt(), mirrors);
  }

  private @Nullable CpiTermsReader readerOf(String suffix) throws IOException {
    if (!readers.containsKey(suffix)) {
      SegmentReadState postings =
          new SegmentReadState(
              segment.directory, segment.segmentInfo, segment.fieldInfos, segment.context, suffix);
      try {
        readers.put(suffix, new CpiTermsReader(postings));
      } catch (FileNotFoundException | NoSuchFileException absent) {
        // A field with no terms here keeps the attributes that it had in an earlier segment.
        return null;
      }
    }
    return readers.get(suffix);
  }

  private void step(Budget.AbortCheck abort) throws IOException {
    if (++steps % BETWEEN_CHECKS == 0) {
      abort.run();
    }
  }

  private long fingerprint(SortedSetDocValues values, Budget.AbortCheck abort) throws IOException {
    long sum = 0;
    while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      for (int left = values.docValueCount(); left > 0; left--) {
        step(abort);
        sum += hash(values.nextOrd(), values.docID());
      }
    }
    return sum;
  }

  /** A sum of these does not depend on the order, and two sets share one by a chance of 2⁻⁶⁴. */
  private static long hash(long ordinal, int doc) {
    return scramble(scramble(ordinal + 1) + doc);
  }

  /** The last step of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long scramble(long value) {
    value = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    value = (value ^ (value >>> 27)) * 0x94D049BB133111EBL;
    return value ^ (value >>> 31);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(readers.values());
  }
}
