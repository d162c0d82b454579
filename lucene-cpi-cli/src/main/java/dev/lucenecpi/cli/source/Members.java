package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The plain bytes of compressed streams that follow each other, as {@code cat} joins them. Zeros
 * after a member are padding from a tape or a block copy. Anything else must be another member.
 */
final class Members extends InputStream {
  private final InputStream packed;
  private final IOFunction<InputStream, InputStream> decompressor;
  private InputStream member;

  /** {@code packed} must support marks, and the decompressor must stop at its member's end. */
  Members(InputStream packed, IOFunction<InputStream, InputStream> decompressor)
      throws IOException {
    this.packed = packed;
    this.decompressor = decompressor;
    member = decompressor.apply(CloseShieldInputStream.wrap(packed));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read;
    while ((read = member.read(bytes, offset, length)) < 0 && skipPadding()) {
      member.close();
      member = decompressor.apply(CloseShieldInputStream.wrap(packed));
    }
    return read;
  }

  /** Returns whether anything follows it. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    packed.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(member, packed);
  }
}
