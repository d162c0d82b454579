package dev.lucenecpi.cli.index;

import java.io.IOException;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.index.SlowCodecReaderWrapper;

/**
 * Hides a segment's vector graphs and quantized values, so that a merge rebuilds them. It would
 * otherwise reuse them as if they had the writer's parameters, which Lucene gives no way to match.
 */
final class PlainVectorsReader extends FilterCodecReader {
  private final KnnVectorsReader vectors;

  private PlainVectorsReader(CodecReader in) throws IOException {
    super(in);
    // The slow wrapper returns a CodecReader as it is, so it is given another kind of reader.
    vectors = SlowCodecReaderWrapper.wrap(new ParallelLeafReader(in)).getVectorReader();
  }

  static CodecReader wrap(CodecReader segment) throws IOException {
    return segment.getFieldInfos().hasVectorValues() ? new PlainVectorsReader(segment) : segment;
  }

  @Override
  public KnnVectorsReader getVectorReader() {
    return vectors;
  }

  @Override
  public CacheHelper getCoreCacheHelper() {
    return in.getCoreCacheHelper();
  }

  @Override
  public CacheHelper getReaderCacheHelper() {
    return in.getReaderCacheHelper();
  }
}
