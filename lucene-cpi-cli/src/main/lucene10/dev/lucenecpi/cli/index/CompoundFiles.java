package dev.lucenecpi.cli.index;

import java.io.IOException;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;

/** Opens a segment's compound file as Lucene 10 does. */
final class CompoundFiles {
  private CompoundFiles() {}

  static Directory open(SegmentInfo segment) throws IOException {
    return segment.getCodec().compoundFormat().getCompoundReader(segment.dir, segment);
  }
}
