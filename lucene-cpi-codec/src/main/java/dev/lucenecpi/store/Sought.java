package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import org.apache.lucene.util.BytesRef;

/**
 * A copy of the string that a cursor looks for. It is compared a word at a time, so every key that
 * it meets needs room for a word after it.
 */
final class Sought {
  private final KeyBuffer buffer = new KeyBuffer();
  private final BytesRef target = new BytesRef();

  void copy(BytesRef string) {
    byte[] bytes = buffer.room(string.length);
    System.arraycopy(string.bytes, string.offset, bytes, 0, string.length);
    bytes[string.length] = 0;
    if (target.bytes != bytes) {
      target.bytes = bytes;
    }
    target.length = string.length;
  }

  BytesRef get() {
    return target;
  }

  /** A byte of it, or 0 at its end. */
  int label(int at) {
    return target.bytes[at] & 0xFF;
  }

  /** Returns where a key parts from it, given a place up to which they agree. */
  int agreement(byte[] key, int length, int from) {
    int limit = Math.min(length, target.length);
    long differing = Words.get(key, from) ^ Words.get(target.bytes, from);
    while (differing == 0 && from + Long.BYTES < limit) {
      from += Long.BYTES;
      differing = Words.get(key, from) ^ Words.get(target.bytes, from);
    }
    return Math.min(limit, from + (Long.numberOfTrailingZeros(differing) >>> 3));
  }

  /** Compares a key with it, given where they part. */
  int compareAt(byte[] key, int length, int at) {
    return at == Math.min(length, target.length)
        ? length - target.length
        : (key[at] & 0xFF) - label(at);
  }

  /** Whether it is less than a key, which begins its array. */
  boolean isBelow(BytesRef key) {
    return compare(key) > 0;
  }

  boolean isAbove(BytesRef key) {
    return compare(key) < 0;
  }

  private int compare(BytesRef key) {
    return compareAt(key.bytes, key.length, agreement(key.bytes, key.length, 0));
  }

  /** Whether it is greater than all strings that begin with a prefix. */
  boolean isBeyond(BytesRef prefix) {
    int common = agreement(prefix.bytes, prefix.length, 0);
    return common < prefix.length && compareAt(prefix.bytes, prefix.length, common) < 0;
  }
}
