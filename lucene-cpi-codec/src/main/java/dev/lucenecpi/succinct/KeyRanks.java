package dev.lucenecpi.succinct;

import java.util.Arrays;

/** Numbers distinct keys as they come, and then tells each number's rank among them. */
final class KeyRanks {
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** An open-addressed table, at most half full. No key is zero. */
  private long[] keys = new long[1 << 10];

  private int[] numbers = new int[keys.length];
  private int size;

  int numberOf(long key) {
    int slot = slotOf(key);
    if (keys[slot] == key) {
      return numbers[slot];
    }
    keys[slot] = key;
    numbers[slot] = size;
    if (2 * ++size > keys.length) {
      grow();
    }
    return size - 1;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * SCATTER) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[4 * oldKeys.length];
    numbers = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        numbers[slot] = oldNumbers[old];
      }
    }
  }

  /** Returns each number's rank in signed order, and forgets the keys. */
  int[] finish() {
    long[] sorted = new long[size + 1];
    int count = 0;
    for (long key : keys) {
      sorted[count] = key;
      count += key == 0 ? 0 : 1;
    }
    Arrays.sort(sorted, 0, size);
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[numbers[slotOf(sorted[rank])]] = rank;
    }
    Arrays.fill(keys, 0);
    size = 0;
    return ranks;
  }
}
