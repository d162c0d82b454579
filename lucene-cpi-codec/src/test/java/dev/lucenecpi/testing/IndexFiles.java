package dev.lucenecpi.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** Reads and alters an index's files behind Lucene's back. */
public final class IndexFiles {
  private IndexFiles() {}

  public static byte[] read(Directory directory, String file) throws IOException {
    try (IndexInput input = directory.openInput(file, IOContext.READONCE)) {
      byte[] bytes = new byte[Math.toIntExact(input.length())];
      input.readBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  /** A copy of the index in memory, in which one file has other content. */
  public static Directory copyWith(Directory source, String changed, byte[] content)
      throws IOException {
    Directory copy = new ByteBuffersDirectory();
    for (String file : source.listAll()) {
      byte[] bytes = file.equals(changed) ? content : read(source, file);
      try (IndexOutput output = copy.createOutput(file, IOContext.DEFAULT)) {
        output.writeBytes(bytes, bytes.length);
      }
    }
    return copy;
  }

  /** Makes the footer's checksum fit the altered content, so that only the content can object. */
  public static byte[] withChecksum(byte[] file) {
    int end = file.length - Long.BYTES;
    CRC32 checksum = new CRC32();
    checksum.update(file, 0, end);
    return ByteBuffer.wrap(file).putLong(end, checksum.getValue()).array();
  }
}
