package dev.lucenecpi.cli.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Recognizes a compressed stream by its first bytes, whatever its file is called. */
final class Compression {
  private static final int SIGNATURE_LENGTH = 10;
  private static final int TAR_SIGNATURE_END = 265;

  private Compression() {}

  /** Returns the stream's plain bytes. */
  static InputStream undo(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(decompress(stream));
    byte[] head = peek(in, TAR_SIGNATURE_END);
    if (TarArchiveInputStream.matches(head, head.length)) {
      throw new IOException("it is a tar archive; unpack it first");
    }
    return in;
  }

  private static InputStream decompress(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream, 1 << 16);
    byte[] head = peek(in, SIGNATURE_LENGTH);
    String signature = new String(head, ISO_8859_1);
    if (GzipCompressorInputStream.matches(head, head.length)) {
      return new Members(in, GzipCompressorInputStream::new);
    } else if (XZCompressorInputStream.matches(head, head.length)) {
      return new Members(in, XZCompressorInputStream::new);
    } else if (signature.matches("BZh[1-9]1AY&SY")) { // "BZh" alone could start a term.
      return new Members(in, BZip2CompressorInputStream::new);
    } else if (signature.startsWith("PK\3\4")) {
      throw new IOException("it is a zip archive; unpack it first");
    } else if (signature.startsWith("(\265/\375")) {
      throw new IOException("it is compressed with zstd; unpack it first");
    }
    return in;
  }

  private static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] head = in.readNBytes(length);
    in.reset();
    return head;
  }
}
