package dev.lucenecpi.succinct;

import org.apache.lucene.util.ArrayUtil;

/**
 * A growing stack of ints, for walks too deep for recursion.
 *
 * @lucene.internal
 */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  /** Creates an empty stack. */
  public IntStack() {}

  public void push(int value) {
    if (size == values.length) {
      values = ArrayUtil.grow(values);
    }
    values[size++] = value;
  }

  public void push(int first, int second) {
    push(first);
    push(second);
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
