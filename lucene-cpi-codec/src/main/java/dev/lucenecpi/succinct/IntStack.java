package dev.lucenecpi.succinct;

import org.apache.lucene.util.ArrayUtil;

/** A growing stack of ints, for walks too deep for recursion. */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  /** Creates an empty stack. */
  public IntStack() {}

  public void push(int first, int second) {
    if (size + 2 > values.length) {
      values = ArrayUtil.grow(values, size + 2);
    }
    values[size++] = first;
    values[size++] = second;
  }

  public int pop() {
    return values[--size];
  }

  public int get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
