package dev.lucenecpi.store;

import java.io.IOException;

/** Suffixes that their blocks hold as they are. */
final class PlainSuffixes extends SuffixSource {
  static final PlainSuffixes INSTANCE = new PlainSuffixes();

  private PlainSuffixes() {}

  @Override
  int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException {
    return block.bodyByte(from);
  }

  @Override
  int read(KeyBlock block, int index, int from, int to, KeyBuffer key, int at, int wanted)
      throws IOException {
    return block.readBody(from, Math.min(to - from, wanted), key, at);
  }

  @Override
  void readAll(KeyBlock block, DecodedBlock decoded) throws IOException {
    block.readBody(0, decoded.bounds[block.count()], decoded.suffixes, 0);
  }

  @Override
  long head(KeyBlock block, int index, int from, int to) throws IOException {
    return Heads.of(block.bodyBits(from * Byte.SIZE), to - from);
  }
}
