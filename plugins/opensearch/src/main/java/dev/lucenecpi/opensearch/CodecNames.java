package dev.lucenecpi.opensearch;

import java.util.Set;
import org.apache.lucene.codecs.FilterCodec;
import org.opensearch.index.codec.CodecAliases;

/**
 * Makes {@code index.codec} accept the plugin's values, which OpenSearch takes only from a codec
 * known to Lucene's service loader. No segment is written with this one.
 *
 * @lucene.internal
 */
public final class CodecNames extends FilterCodec implements CodecAliases {
  static final String NAME = "CPICodecNames";

  /** Called by the service loader, which may not have a default codec to delegate to yet. */
  public CodecNames() {
    super(NAME, null);
  }

  @Override
  public Set<String> aliases() {
    return Set.copyOf(CpiCodecs.NAMES);
  }
}
