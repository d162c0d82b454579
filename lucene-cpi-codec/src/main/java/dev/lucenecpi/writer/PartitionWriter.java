package dev.lucenecpi.writer;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.permuterm.PermutermWriter;
import dev.lucenecpi.permuterm.Samples;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.Separators;
import dev.lucenecpi.store.Suffixes;
import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/** Gathers one partition's terms, chooses what it is worth storing about them, and writes that. */
final class PartitionWriter {
  /** Scanning fewer rows costs less than setting up a search of them. */
  private static final int FEWEST_INDEXED_ROWS = 4096;

  /** Fewer bytes of suffixes do not pay for a table of phrases. */
  private static final int FEWEST_CODED_BYTES = 2048;

  /**
   * Suffixes shorter than this on average save a byte or so, and fuzzy queries would pay a third.
   */
  private static final int CODED_SUFFIX = 3;

  /** Samples take about 3% of the terms' bytes at the first spacing, and 0.4% at the second. */
  private static final int STORED_SAMPLE_SHIFT = 6;

  private static final int WALKED_SAMPLE_SHIFT = 9;

  private final Layout layout;
  private final IndexOutput out;
  private final PermutermWriter permuterm;
  private final Keys keys = new Keys();
  private final BytesRefBuilder shortest = new BytesRefBuilder();
  private long squaredLengths;
  private boolean wellFormed = true;

  PartitionWriter(Layout layout, IndexOutput out) {
    this.layout = layout;
    this.out = out;
    this.permuterm = new PermutermWriter(layout.blockShift());
  }

  int terms() {
    return keys.size();
  }

  BytesRef last() {
    return keys.last();
  }

  int rows() {
    return permuterm.rows();
  }

  void add(BytesRef term) {
    boolean ascii = Utf8.isAscii(term);
    int characters =
        Math.min(ascii ? term.length : Utf8.characters(term), Partition.LONGEST_SHORTEST);
    int block = keys.size() >>> KeyBlock.SHIFT;
    if (block == shortest.length()) {
      shortest.append((byte) characters);
    } else if (characters < (shortest.byteAt(block) & 0xFF)) {
      shortest.setByteAt(block, (byte) characters);
    }
    keys.add(term);
    permuterm.add(term);
    squaredLengths += (long) term.length * term.length;
    wellFormed = wellFormed && (ascii || Utf8.isWellFormed(term));
  }

  /** Writes the terms, and is then empty. */
  Partition write(long firstOrdinal, BytesRef lowerBound) throws IOException {
    int rows = rows();
    boolean indexed = rows >= Math.min(FEWEST_INDEXED_ROWS, layout.partitionSize() / 2);
    boolean stored = layout.storesTerms() || !indexed;
    PhraseCoder phrases = stored ? phrasesThatPay() : null;
    Suffixes suffixes =
        !stored ? Suffixes.WALKED : phrases == null ? Suffixes.PLAIN : Suffixes.PHRASES;
    int sampleShift = sampleShift();

    Partition.Extent start = new Partition.Extent(out.getFilePointer(), 0);
    if (phrases != null) {
      phrases.writeTable(out);
    }
    Partition.Extent table = writtenAfter(start);
    int[] offsets = writeBlocks(new KeyBlockWriter(keys, suffixes, phrases));
    Partition.Extent blocks = writtenAfter(table);
    out.writeBytes(shortest.bytes(), keys.blocks() > 1 ? shortest.length() : 0);
    Partition.Extent lengths = writtenAfter(blocks);
    writeSeparators();
    Partition.Extent separators = writtenAfter(lengths);
    if (indexed) {
      permuterm.write(sampleShift, out);
    }
    Partition.Extent index = writtenAfter(separators);
    // Last, so that a tool which measures from the first byte read to the last sees everything.
    for (int block = 0; keys.blocks() > 1 && block < offsets.length; block++) {
      out.writeInt(offsets[block]);
    }
    Partition partition =
        new Partition(
            Dictionary.VERSION,
            firstOrdinal,
            lowerBound,
            terms(),
            rows,
            keys.suffixBytes(),
            wellFormed,
            suffixes,
            phrases == null ? 0 : phrases.phraseCount(),
            layout.blockShift(),
            sampleShift,
            table,
            blocks,
            lengths,
            separators,
            index,
            index.end());
    clear();
    return partition;
  }

  private @Nullable PhraseCoder phrasesThatPay() {
    if (keys.suffixBytes() < Math.max(FEWEST_CODED_BYTES, CODED_SUFFIX * terms())) {
      return null;
    }
    PhraseCoder phrases = new PhraseCoder(keys);
    return phrases.pays() ? phrases : null;
  }

  /** Samples are kept if the mean walk to the start of a term is longer than that to a sample. */
  private int sampleShift() {
    int shift = layout.storesTerms() ? STORED_SAMPLE_SHIFT : WALKED_SAMPLE_SHIFT;
    return squaredLengths / (2L * rows()) > 1 << shift ? shift : Samples.NONE;
  }

  /** Returns the offset of each block, and of their end. */
  private int[] writeBlocks(KeyBlockWriter writer) throws IOException {
    long start = out.getFilePointer();
    int[] offsets = new int[keys.blocks() + 1];
    for (int block = 0; block < keys.blocks(); block++) {
      writer.write(block, out);
      offsets[block + 1] = (int) (out.getFilePointer() - start);
    }
    return offsets;
  }

  private void writeSeparators() throws IOException {
    BytesRefBuilder spilled = new BytesRefBuilder();
    for (Keys level = keys.parent(); level != null; level = level.parent()) {
      BytesRef suffix = new BytesRef(level.suffixes(), 0, 0);
      for (int key = 0; key < level.size(); key++, suffix.offset += suffix.length) {
        suffix.length = level.suffixLengths()[key];
        out.writeLong(Separators.entry(level.shared()[key], suffix, spilled.length()));
        if (suffix.length > Separators.MAX_INLINE) {
          spilled.append(suffix);
        }
      }
    }
    out.writeBytes(spilled.bytes(), spilled.length());
  }

  private Partition.Extent writtenAfter(Partition.Extent before) {
    return before.then((int) (out.getFilePointer() - before.end()));
  }

  private void clear() {
    keys.clear();
    permuterm.clear();
    shortest.clear();
    squaredLengths = 0;
    wellFormed = true;
  }
}
