package dev.lucenecpi.cli.index;

import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.measure.CountingDirectory;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;

/**
 * The bytes that an index takes.
 *
 * @param dictionary the terms dictionaries of all fields, in BlockTree or one of our formats
 * @param total every file of the latest commit
 */
public record IndexSize(long dictionary, long total) {
  /** Measures an index, looking inside its compound files. */
  public static IndexSize of(SourceIndex index) throws IOException {
    long dictionary = 0;
    for (SegmentReader reader : index.segments()) {
      SegmentInfo segment = reader.getSegmentInfo().info;
      if (segment.getUseCompoundFile()) {
        try (Directory packed = CompoundFiles.open(segment)) {
          dictionary += dictionaryBytes(packed, Arrays.asList(packed.listAll()));
        }
      } else {
        dictionary += dictionaryBytes(segment.dir, segment.files());
      }
    }
    Collection<String> files = index.reader().getIndexCommit().getFileNames();
    return new IndexSize(dictionary, bytes(index.reader().directory(), files));
  }

  private static long dictionaryBytes(Directory directory, Collection<String> files)
      throws IOException {
    return bytes(directory, files.stream().filter(CountingDirectory::isDictionary).toList());
  }

  private static long bytes(Directory directory, Collection<String> files) throws IOException {
    long bytes = 0;
    for (String file : files) {
      bytes += directory.fileLength(file);
    }
    return bytes;
  }
}
