package dev.lucenecpi.codec;

import dev.lucenecpi.testing.TermIndex;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BaseDocValuesFormatTestCase;

/** Lucene's own suite for doc values formats, beside our postings so that some are shared. */
public class CpiDocValuesFormatTest extends BaseDocValuesFormatTestCase {
  private final Codec codec = TermIndex.codec(new CpiFastPostingsFormat());

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
