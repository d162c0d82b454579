package dev.lucenecpi.store;

/**
 * A key block's lengths as arrays, and on request all its suffixes as bytes.
 *
 * @lucene.internal
 */
public final class DecodedBlock {
  /** What each key shares with the one before. */
  public final int[] shared = new int[KeyBlock.SIZE];

  /**
   * Once they are decoded, suffix {@code i} is {@code suffixes.bytes[bounds[i]..bounds[i + 1])}.
   */
  public final int[] bounds = new int[KeyBlock.SIZE + 1];

  public final KeyBuffer suffixes = new KeyBuffer();

  /** Until then, {@link #bounds} counts units. */
  boolean hasSuffixes;

  /** Of the block, or -1. */
  int number = -1;

  private int count;

  void unpack(KeyBlock block) {
    block.unpack(shared, bounds);
    count = block.count();
    hasSuffixes = false;
    number = block.number();
  }

  public boolean isDecoded() {
    return hasSuffixes;
  }

  public int count() {
    return count;
  }

  /** Puts a decoded suffix in its place, after the bytes that it shares, and returns its end. */
  public int putSuffix(int index, KeyBuffer key) {
    return key.put(shared[index], suffixes.bytes, bounds[index], bounds[index + 1] - bounds[index]);
  }

  int keyLength(int index) {
    return shared[index] + bounds[index + 1] - bounds[index];
  }

  /** Returns the key in whose suffix another's last shared byte lies, or -1 if none here has it. */
  public int ownerOfLastShared(int index) {
    int owner = index - 1;
    while (owner >= 0 && shared[owner] >= shared[index]) {
      owner--;
    }
    return owner;
  }
}
