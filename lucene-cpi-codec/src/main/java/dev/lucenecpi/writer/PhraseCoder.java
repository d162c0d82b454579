package dev.lucenecpi.writer;

import dev.lucenecpi.store.PhraseSuffixes;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.store.DataOutput;

/** A level's suffixes as codes, block by block, and the table of the phrases that they use. */
final class PhraseCoder {
  private final byte[] text;
  private final PhraseTrie phrases;
  private final char[] codes;

  /** Where each block's codes begin, and where the last one's end. */
  private final int[] blockStarts;

  /** Each phrase's number among those that are used, plus one. */
  private final char[] numbers;

  private int used;
  private int tableBytes = Short.BYTES;

  PhraseCoder(Keys keys) {
    text = keys.suffixes();
    phrases = PhraseTrainer.train(text, keys.suffixBytes());
    codes = new char[keys.suffixBytes()];
    blockStarts = new int[keys.blocks() + 1];
    numbers = new char[phrases.size()];
    for (int block = 0; block < keys.blocks(); block++) {
      blockStarts[block + 1] =
          encode(keys.suffixesAt(block), keys.suffixesAt(block + 1), blockStarts[block]);
    }
    for (int code = 0; code < numbers.length; code++) {
      if (numbers[code] != 0) {
        numbers[code] = (char) ++used;
        tableBytes += Short.BYTES + phrases.length(code);
      }
    }
  }

  private int encode(int from, int to, int count) {
    while (from < to) {
      int code = phrases.longestMatch(text, from, to);
      codes[count++] = (char) code;
      numbers[code] = 1;
      from += phrases.length(code);
    }
    return count;
  }

  /**
   * Whether table and codes save three eighths. Below that, as in random hex digits, a code stands
   * for two bytes or so, and decoding would make a scan slower than BlockTree's.
   */
  boolean pays() {
    long coded = tableBytes + bytesOf(blockStarts[blockStarts.length - 1]);
    return tableBytes <= Character.MAX_VALUE && coded <= codes.length / 8 * 5L;
  }

  long codedBytes(int block) {
    return bytesOf(blockStarts[block + 1] - blockStarts[block]);
  }

  private long bytesOf(int count) {
    return ((long) count * PhraseSuffixes.codeBits(used) + 7) / Byte.SIZE;
  }

  void writeCodes(int block, DataOutput out) throws IOException {
    int bits = PhraseSuffixes.codeBits(used);
    BitPacker packer = new BitPacker(out);
    for (int i = blockStarts[block]; i < blockStarts[block + 1]; i++) {
      packer.add(numbers[codes[i]] - 1, bits);
    }
    packer.finish();
  }

  void writeTable(DataOutput out) throws IOException {
    int start = (used + 1) * Short.BYTES;
    for (int code = 0; code < numbers.length; code++) {
      if (numbers[code] != 0) {
        out.writeShort((short) start);
        start += phrases.length(code);
      }
    }
    out.writeShort((short) start);
    for (int code = 0; code < numbers.length; code++) {
      if (numbers[code] != 0) {
        phrases.writePhrase(code, text, out);
      }
    }
  }
}
