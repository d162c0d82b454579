package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import java.io.IOException;

/** Suffixes that cannot be read in place, and are decoded into a buffer as they are needed. */
abstract class BufferedSuffixes extends SuffixSource {
  /** Its units are bytes. */
  final DecodedBlock buffer = new DecodedBlock();

  /** A bit for each key whose suffix is in the buffer. */
  int decoded;

  /** Where the body of the buffer's block is. */
  private long bodyAt = -1;

  /** Decodes at least the keys with a bit in {@code wanted}, and adds them to {@link #decoded}. */
  abstract void decode(KeyBlock block, int wanted) throws IOException;

  /** Returns the buffer with the open block's lengths, and room for its suffixes. */
  final DecodedBlock lengths(KeyBlock block) {
    if (bodyAt != block.bodyPosition()) {
      bodyAt = block.bodyPosition();
      buffer.unpack(block);
      buffer.suffixes.room(buffer.bounds[block.count()]);
      decoded = 0;
    }
    return buffer;
  }

  private byte[] fetch(KeyBlock block, int wanted) throws IOException {
    lengths(block);
    if ((wanted & ~decoded) != 0) {
      decode(block, wanted & ~decoded);
    }
    return buffer.suffixes.bytes;
  }

  @Override
  int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException {
    return needed ? fetch(block, 1 << index)[from] & 0xFF : 0;
  }

  @Override
  final int read(KeyBlock block, int index, int from, int to, KeyBuffer key, int at, int wanted)
      throws IOException {
    return key.put(at, fetch(block, 1 << index), from, Math.min(to - from, wanted));
  }

  @Override
  final void readAll(KeyBlock block, DecodedBlock into) throws IOException {
    into.suffixes.put(0, fetch(block, -1 >>> -block.count()), 0, into.bounds[block.count()]);
  }

  @Override
  final long head(KeyBlock block, int index, int from, int to) throws IOException {
    return Heads.of(Words.get(fetch(block, 1 << index), from), to - from);
  }
}
