package dev.lucenecpi.codec;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A segment's files. The extensions are BlockTree's, since hosts map only those they know. */
enum CpiFile {
  /** What is read on opening. */
  META("tmd", "CpiMeta"),
  /** The partitions: terms to ordinals and back. */
  DICTIONARY("tip", "CpiDictionary"),
  /** Ordinals to postings. */
  STATES("tim", "CpiStates");

  private static final int FIRST_VERSION = 1;
  private static final int CURRENT_VERSION = FIRST_VERSION;

  private final String extension;
  private final String codec;

  CpiFile(String extension, String codec) {
    this.extension = extension;
    this.codec = codec;
  }

  IndexOutput create(SegmentWriteState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    return state.directory.createOutput(name, state.context);
  }

  void writeHeader(IndexOutput out, SegmentWriteState state) throws IOException {
    CodecUtil.writeIndexHeader(
        out, codec, CURRENT_VERSION, state.segmentInfo.getId(), state.segmentSuffix);
  }

  IndexInput open(SegmentReadState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    return state.directory.openInput(name, state.context);
  }

  void checkHeader(IndexInput in, SegmentReadState state) throws IOException {
    // Lucene allocates as many bytes for the name as the header claims.
    if (CodecUtil.readBEInt(in) != CodecUtil.CODEC_MAGIC || in.readByte() != codec.length()) {
      throw new CorruptIndexException("the file does not begin with a header of " + codec, in);
    }
    in.seek(0);
    try {
      CodecUtil.checkIndexHeader(
          in,
          codec,
          FIRST_VERSION,
          CURRENT_VERSION,
          state.segmentInfo.getId(),
          state.segmentSuffix);
    } catch (IndexFormatTooNewException e) {
      // Lucene's own wording would send the reader off to upgrade Lucene.
      throw new IndexFormatTooNewException(
          in + "; upgrade lucene-cpi to read it", e.getVersion(), FIRST_VERSION, CURRENT_VERSION);
    }
  }
}
