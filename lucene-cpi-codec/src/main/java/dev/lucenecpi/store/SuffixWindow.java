package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;

/** The suffixes of some consecutive key blocks, extracted in bulk from a permuterm index. */
final class SuffixWindow {
  private final int firstBlock;
  private final int[] blockStarts;
  private final byte[] suffixes;

  private SuffixWindow(int firstBlock, int[] blockStarts, byte[] suffixes) {
    this.firstBlock = firstBlock;
    this.blockStarts = blockStarts;
    this.suffixes = suffixes;
  }

  /**
   * The most heap that {@link #decode} takes besides the window: a step a row, an offset a term.
   */
  static long bytesToDecode(Partition partition) {
    return ((long) partition.rows() + partition.terms()) * Integer.BYTES;
  }

  /** The heap that a window on a whole partition takes. */
  static long bytesOfAll(Partition partition) {
    return partition.suffixBytes() + (KeyBlock.blocks(partition.terms()) + 1L) * Integer.BYTES;
  }

  /** Decodes a block, and as many after it as fit a number of bytes. */
  static SuffixWindow decode(
      FileView in, Partition partition, Permuterm permuterm, int firstBlock, long room)
      throws IOException {
    int first = firstBlock << KeyBlock.SHIFT;
    int[] bounds = new int[partition.terms() - first + 1];
    KeyBlock block = new KeyBlock(in);
    DecodedBlock lengths = new DecodedBlock();
    int terms = 0;
    for (int number = firstBlock; first + terms < partition.terms(); number++) {
      block.open(partition.blockAt(in, number), number, partition.terms(), block.source());
      lengths.unpack(block);
      int start = bounds[terms];
      int end = start + lengths.bounds[block.count()];
      if (end > partition.suffixBytes()) {
        throw new CorruptIndexException("terms are longer than their partition", in.toString());
      }
      if (terms > 0 && end + (number - firstBlock + 2L) * Integer.BYTES > room) {
        break;
      }
      for (int index = 1; index <= block.count(); index++) {
        bounds[++terms] = start + lengths.bounds[index];
      }
    }
    byte[] suffixes = new byte[bounds[terms]];
    permuterm.decode().extract(first, terms, bounds, suffixes);
    int[] blockStarts = new int[KeyBlock.blocks(terms) + 1];
    for (int i = 0; i < blockStarts.length; i++) {
      blockStarts[i] = bounds[Math.min(i << KeyBlock.SHIFT, terms)];
    }
    return new SuffixWindow(firstBlock, blockStarts, suffixes);
  }

  long bytes() {
    return suffixes.length + (long) blockStarts.length * Integer.BYTES;
  }

  boolean holds(int block) {
    return block >= firstBlock && block < firstBlock + blockStarts.length - 1;
  }

  /** Copies a block's suffixes to the start of an array. */
  void copy(int block, byte[] dest, int length) {
    System.arraycopy(suffixes, blockStarts[block - firstBlock], dest, 0, length);
  }
}
