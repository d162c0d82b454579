package dev.lucenecpi.cli.inspect;

import dev.lucenecpi.codec.DictionaryInfo;
import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/**
 * One field of one segment.
 *
 * @param count its terms
 * @param bytes the sum of their lengths
 */
record SegmentField(SegmentReader segment, FieldInfo info, Terms terms, long count, long bytes) {
  static SegmentField measure(SegmentReader segment, FieldInfo info, Terms terms)
      throws IOException {
    long count = 0;
    long bytes = 0;
    TermsEnum all = terms.iterator();
    for (BytesRef term; (term = all.next()) != null; count++) {
      bytes += term.length;
    }
    return new SegmentField(segment, info, terms, count, bytes);
  }

  /** Like the bytes, but never zero for a term. */
  long weight() {
    return bytes + count;
  }

  /**
   * Segments whose terms are within a factor of four in bytes compress alike. Tier 0 starts where
   * our formats start to build a permuterm index, so no tier has segments of both kinds.
   */
  int tier() {
    return Math.floorDiv(
        Math.getExponent((double) bytes / DictionaryInfo.DEFAULT_SCANNING_BELOW), 2);
  }

  /** Whether doc values seem to hold the same terms again, as in a keyword field. */
  boolean repeatsInDocValues() throws IOException {
    DocValuesType type = info.getDocValuesType();
    return (type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET)
        && DocValues.getSortedSet(segment, info.name).getValueCount() == count;
  }
}
