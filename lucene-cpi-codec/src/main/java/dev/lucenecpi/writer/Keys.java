package dev.lucenecpi.writer;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.store.KeyBlock;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/** Sorted keys, gathered for writing, and the levels of separators that grow above them. */
final class Keys {
  private final boolean separators;
  private final BytesRefBuilder previous = new BytesRefBuilder();
  private char[] shared = new char[KeyBlock.SIZE];
  private char[] suffixLengths = new char[KeyBlock.SIZE];
  private byte[] suffixes = new byte[KeyBlock.SIZE];
  private final IntsRefBuilder blockStarts = new IntsRefBuilder();
  private @Nullable Keys parent;
  private int size;
  private int suffixBytes;

  /** Creates the lowest level, whose keys are terms. */
  Keys() {
    this(false);
  }

  private Keys(boolean separators) {
    this.separators = separators;
  }

  /** Adds a key greater than all before it. */
  void add(BytesRef key) {
    int common = Prefixes.shared(previous.get(), key);
    if (size % KeyBlock.SIZE == 0) {
      startBlock(
          new BytesRef(
              key.bytes, key.offset, separators ? key.length : Math.min(key.length, common + 1)));
    }
    int length = key.length - common;
    if (suffixes.length < suffixBytes + length) {
      suffixes = Arrays.copyOf(suffixes, (suffixBytes + length) / 2 * 3 + 1);
    }
    System.arraycopy(key.bytes, key.offset + common, suffixes, suffixBytes, length);
    suffixBytes += length;
    shared[size] = (char) common;
    suffixLengths[size++] = (char) length;
    previous.copyBytes(key);
  }

  private void startBlock(BytesRef separator) {
    blockStarts.append(suffixBytes);
    if (size == shared.length) {
      shared = Arrays.copyOf(shared, 2 * size);
      suffixLengths = Arrays.copyOf(suffixLengths, 2 * size);
    }
    if (size > 0) {
      if (parent == null) {
        parent = new Keys(true);
        parent.add(new BytesRef());
      }
      parent.add(separator);
    }
  }

  /** The last key added. */
  BytesRef last() {
    return previous.get();
  }

  /** Spells each key in turn. */
  void forEach(Consumer<BytesRef> action) {
    BytesRefBuilder key = new BytesRefBuilder();
    for (int i = 0, at = 0; i < size; at += suffixLengths[i++]) {
      key.setLength(shared[i]);
      key.append(suffixes, at, suffixLengths[i]);
      action.accept(key.get());
    }
  }

  @Nullable Keys parent() {
    return parent;
  }

  int size() {
    return size;
  }

  int blocks() {
    return blockStarts.length();
  }

  char[] shared() {
    return shared;
  }

  char[] suffixLengths() {
    return suffixLengths;
  }

  /** All suffixes, end to end. */
  byte[] suffixes() {
    return suffixes;
  }

  int suffixBytes() {
    return suffixBytes;
  }

  /** Where a block's suffixes begin, or for the one after the last, where all end. */
  int suffixesAt(int block) {
    return block < blocks() ? blockStarts.intAt(block) : suffixBytes;
  }

  /** Returns the block in which an offset of {@link #suffixes} lies. */
  int blockAt(int offset) {
    int found = Arrays.binarySearch(blockStarts.ints(), 0, blocks(), offset);
    return found < 0 ? ~found - 1 : found;
  }
}
