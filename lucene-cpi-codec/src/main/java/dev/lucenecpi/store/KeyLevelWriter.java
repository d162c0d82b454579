package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.compress.LZ4;
import org.jspecify.annotations.Nullable;

/** Builds one {@link KeyLevel} of a partition and, as it grows, the levels above it. */
final class KeyLevelWriter {
  /** Short suffixes gain too little from LZ4 to be worth a slower read. */
  private static final int MIN_COMPRESSED_SUFFIX = 8;

  /** What a level's keys are, which decides what is kept of their suffixes. */
  enum Keys {
    TERM_LENGTHS,
    TERMS,
    SEPARATORS
  }

  private final Keys keys;
  private final int[] shared = new int[KeyBlock.SIZE];
  private final int[] suffixLengths = new int[KeyBlock.SIZE];
  private final BytesRefBuilder suffixes = new BytesRefBuilder();
  private final BytesRefBuilder previous = new BytesRefBuilder();
  private final ByteBuffersDataOutput blocks = new ByteBuffersDataOutput();
  private final IntsRefBuilder blockStarts = new IntsRefBuilder();
  private final ByteBuffersDataOutput compressed = ByteBuffersDataOutput.newResettableInstance();
  private final LZ4.FastCompressionHashTable matches = new LZ4.FastCompressionHashTable();
  private @Nullable KeyLevelWriter parent;
  private int pending;
  private int suffixBytes;

  KeyLevelWriter(Keys keys) {
    this.keys = keys;
  }

  int suffixBytes() {
    return suffixBytes;
  }

  /** Adds a key greater than all before it. */
  void add(BytesRef key) throws IOException {
    int common = Prefixes.shared(previous.get(), key);
    if (pending == KeyBlock.SIZE) {
      writeBlock();
      int length = keys == Keys.SEPARATORS ? key.length : common + 1;
      parent().add(new BytesRef(key.bytes, key.offset, length));
    }
    shared[pending] = common;
    suffixLengths[pending++] = key.length - common;
    suffixBytes += key.length - common;
    if (keys != Keys.TERM_LENGTHS) {
      suffixes.append(key.bytes, key.offset + common, key.length - common);
    }
    previous.copyBytes(key);
  }

  private KeyLevelWriter parent() throws IOException {
    if (parent == null) {
      parent = new KeyLevelWriter(Keys.SEPARATORS);
      parent.add(new BytesRef());
    }
    return parent;
  }

  /** Writes the blocks of all levels, lowest first, and returns their offsets and their end. */
  int[] writeBlocks(DataOutput out) throws IOException {
    IntsRefBuilder offsets = new IntsRefBuilder();
    int written = 0;
    for (KeyLevelWriter level = this; level != null; level = level.parent) {
      level.writeBlock();
      for (int i = 0; i < level.blockStarts.length(); i++) {
        offsets.append(written + level.blockStarts.intAt(i));
      }
      level.blocks.copyTo(out);
      written += (int) level.blocks.size();
    }
    offsets.append(written);
    return Arrays.copyOf(offsets.ints(), offsets.length());
  }

  private void writeBlock() throws IOException {
    blockStarts.append((int) blocks.size());
    boolean compress = compress();
    int leastShared = subtractLeast(shared);
    int leastSuffix = subtractLeast(suffixLengths);
    int sharedBits = bitsNeeded(shared);
    int suffixBits = bitsNeeded(suffixLengths);
    blocks.writeByte((byte) ((sharedBits << 4) | suffixBits));
    blocks.writeVInt(leastShared);
    blocks.writeVInt((leastSuffix << 1) | (compress ? 1 : 0));
    BitPacker lengths = new BitPacker(blocks);
    for (int i = 0; i < pending; i++) {
      lengths.add(shared[i] | ((long) suffixLengths[i] << sharedBits), sharedBits + suffixBits);
    }
    lengths.finish();
    if (compress) {
      compressed.copyTo(blocks);
    } else {
      blocks.writeBytes(suffixes.bytes(), 0, suffixes.length());
    }
    suffixes.clear();
    pending = 0;
  }

  /** Compresses the suffixes, and tells whether that saved at least an eighth. */
  private boolean compress() throws IOException {
    if (keys != Keys.TERMS || suffixes.length() < pending * MIN_COMPRESSED_SUFFIX) {
      return false;
    }
    compressed.reset();
    LZ4.compress(suffixes.bytes(), 0, suffixes.length(), compressed, matches);
    return compressed.size() <= suffixes.length() - suffixes.length() / 8;
  }

  private int subtractLeast(int[] values) {
    int least = Arrays.stream(values, 0, pending).min().orElseThrow();
    for (int i = 0; i < pending; i++) {
      values[i] -= least;
    }
    return least;
  }

  private int bitsNeeded(int[] values) {
    return BitPacker.bitsNeeded(Arrays.stream(values, 0, pending).max().orElseThrow());
  }
}
