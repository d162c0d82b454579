package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.io.Reader;

/** A file's first lines, from which its layout is told. Each ends in LF. */
final class Head {
  private static final int MAX_LINES = 200;
  private static final int ENOUGH_CHARS = 1 << 20;

  private final StringBuilder text = new StringBuilder();
  private int lineCount;

  /** Reads as many lines as a head holds. */
  static Head of(Lines lines) throws IOException {
    Head head = new Head();
    for (String line; !head.isFull() && (line = lines.next()) != null; ) {
      head.offer(line);
    }
    return head;
  }

  void offer(String line) {
    if (!isFull()) {
      text.append(line).append('\n');
      lineCount++;
    }
  }

  /** Whether the file may go on. */
  boolean isFull() {
    return lineCount >= MAX_LINES || text.length() >= ENOUGH_CHARS;
  }

  String text() {
    return text.toString();
  }

  /** The text from an offset in the head to the end of the file. */
  Reader reader(int from, Lines rest) {
    return new Reader() {
      private String pending = text.substring(from);
      private int position;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == pending.length()) {
          String line = rest.next();
          if (line == null) {
            return -1;
          }
          pending = line + '\n';
          position = 0;
        }
        int count = Math.min(length, pending.length() - position);
        pending.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
      }

      @Override
      public void close() {} // The lines belong to whoever opened them.
    };
  }
}
