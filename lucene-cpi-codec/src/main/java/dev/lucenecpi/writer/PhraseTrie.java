package dev.lucenecpi.writer;

/** A growing set of phrases, numbered from the 256 single bytes on, that finds longest matches. */
final class PhraseTrie {
  static final int SINGLE_BYTES = 256;

  /** Few probes of the table collide while phrases have a handful of nodes each. */
  private static final int SLOTS_PER_PHRASE = 16;

  private static final int SCATTER = 0x9E3779B1;

  /** A node is a slot of this table, which holds its parent and its byte, plus one. */
  private final int[] edges;

  /** The phrase that ends at each node, plus one. The first nodes are the single bytes. */
  private final char[] codes;

  private final int[] starts;
  private final byte[] lengths;
  private final int slotShift;
  private int size = SINGLE_BYTES;
  private int nodes = SINGLE_BYTES;

  /** Has room for a number of phrases that is a power of two, from 512 to 4,096. */
  PhraseTrie(int capacity) {
    edges = new int[capacity * SLOTS_PER_PHRASE];
    codes = new char[edges.length];
    starts = new int[capacity];
    lengths = new byte[capacity];
    slotShift = Integer.numberOfLeadingZeros(edges.length - 1);
    for (int single = 0; single < SINGLE_BYTES; single++) {
      edges[single] = -1;
      codes[single] = (char) (single + 1);
      lengths[single] = 1;
    }
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == starts.length || 2 * nodes > edges.length;
  }

  int length(int code) {
    return lengths[code];
  }

  int byteOf(int code, int index, byte[] text) {
    return code < SINGLE_BYTES ? code : text[starts[code] + index] & 0xFF;
  }

  /** Adds some bytes of the text as a phrase, unless they are one. */
  void add(byte[] text, int from, int to) {
    int node = text[from] & 0xFF;
    for (int at = from + 1; at < to; at++) {
      int edge = edge(node, text[at]);
      node = slotOf(edge);
      nodes += edges[node] == 0 ? 1 : 0;
      edges[node] = edge;
    }
    if (codes[node] == 0) {
      starts[size] = from;
      lengths[size] = (byte) (to - from);
      codes[node] = (char) ++size;
    }
  }

  /** Returns the longest phrase that {@code text[from..to)} begins with. */
  int longestMatch(byte[] text, int from, int to) {
    int node = text[from] & 0xFF;
    int longest = node + 1;
    for (int at = from + 1; at < to; at++) {
      node = slotOf(edge(node, text[at]));
      if (edges[node] == 0) {
        break;
      }
      longest = codes[node] == 0 ? longest : codes[node];
    }
    return longest - 1;
  }

  private static int edge(int parent, byte label) {
    return ((parent << Byte.SIZE) | (label & 0xFF)) + 1;
  }

  private int slotOf(int edge) {
    int slot = (edge * SCATTER) >>> slotShift;
    while (edges[slot] != edge && edges[slot] != 0) {
      slot = (slot + 1) & (edges.length - 1);
    }
    return slot;
  }
}
