package dev.lucenecpi.node;

import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;

/**
 * Follows dynamic settings. An engine keeps its codec for life, but Lucene asks that codec for its
 * formats anew for each segment.
 *
 * @lucene.internal
 */
public final class LiveCodec extends FilterCodec {
  private final Supplier<Codec> current;

  /** Takes the host's codec, and a way to get it with the formats that are wanted now. */
  public LiveCodec(Codec stock, Supplier<Codec> current) {
    super(stock.getName(), stock);
    this.current = current;
  }

  @Override
  public PostingsFormat postingsFormat() {
    return current.get().postingsFormat();
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return current.get().docValuesFormat();
  }
}
