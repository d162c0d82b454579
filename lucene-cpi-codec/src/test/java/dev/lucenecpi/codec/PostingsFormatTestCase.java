package dev.lucenecpi.codec;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Lucene's own suite for postings formats, on one format. */
public abstract class PostingsFormatTestCase extends BasePostingsFormatTestCase {
  private final Codec codec;

  PostingsFormatTestCase(PostingsFormat format) {
    codec = TestUtil.alwaysPostingsFormat(format);
  }

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
