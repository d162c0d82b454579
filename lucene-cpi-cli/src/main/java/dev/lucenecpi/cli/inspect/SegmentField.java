package dev.lucenecpi.cli.inspect;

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
 * @param frontCoded see {@link FrontCoding}
 */
record SegmentField(
    SegmentReader segment, FieldInfo info, Terms terms, long count, long bytes, long frontCoded) {
  static SegmentField measure(SegmentReader segment, FieldInfo info, Terms terms)
      throws IOException {
    long count = 0;
    long bytes = 0;
    FrontCoding coding = new FrontCoding();
    TermsEnum all = terms.iterator();
    for (BytesRef term; (term = all.next()) != null; count++) {
      bytes += term.length;
      coding.add(term);
    }
    return new SegmentField(segment, info, terms, count, bytes, coding.bytes());
  }

  /** Like the bytes, but never zero for a term. */
  long weight() {
    return bytes + count;
  }

  /** Whether doc values seem to hold the same terms again, as in a keyword field. */
  boolean repeatsInDocValues() throws IOException {
    DocValuesType type = info.getDocValuesType();
    return (type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET)
        && DocValues.getSortedSet(segment, info.name).getValueCount() == count;
  }
}
