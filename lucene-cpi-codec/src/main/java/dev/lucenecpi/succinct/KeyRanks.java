package dev.lucenecpi.succinct;

import java.util.Arrays;

/** Numbers distinct keys as they come, and then tells each number's rank among them. */
final class KeyRanks {
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** An open-addressed table of numbers plus one, at most half full. */
  private int[] table;

  private long[] keys;
  private int size;

  /** Has room for about so many keys, and makes more as needed. */
  KeyRanks(int expected) {
    keys = new long[Integer.highestOneBit(Math.max(expected, 16))];
    table = new int[2 * keys.length];
  }

  int numberOf(long key) {
    int slot = slotOf(key);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    keys[size++] = key;
    table[slot] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      table = new int[2 * keys.length];
      for (int number = 0; number < size; number++) {
        table[slotOf(keys[number])] = number + 1;
      }
    }
    return size - 1;
  }

  private int slotOf(long key) {
    int mask = table.length - 1;
    int slot = (int) ((key * SCATTER) >>> Long.numberOfLeadingZeros(mask));
    while (table[slot] != 0 && keys[table[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns each number's rank in unsigned order, by a radix sort that uses up the table. */
  int[] ranks() {
    int[] from = table;
    int[] to = new int[size];
    for (int number = 0; number < size; number++) {
      from[number] = number;
    }
    int[] starts = new int[(1 << Byte.SIZE) + 1];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      Arrays.fill(starts, 0);
      for (int number = 0; number < size; number++) {
        starts[((int) (keys[number] >>> shift) & 0xFF) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int i = 0; i < size; i++) {
        to[starts[(int) (keys[from[i]] >>> shift) & 0xFF]++] = from[i];
      }
      int[] spare = from;
      from = to;
      to = spare;
    }
    for (int rank = 0; rank < size; rank++) {
      to[from[rank]] = rank;
    }
    return to;
  }
}
