package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A file's first lines, from which its layout is told. Each ends in LF. */
final class Head {
  private static final int MAX_LINES = 200;
  private static final int ENOUGH_CHARS = 1 << 20;

  private final StringBuilder text = new StringBuilder();
  private int lineCount;
  private boolean fenced;

  /** Reads as many lines as a head holds. */
  static Head of(Lines lines) throws IOException {
    Head head = new Head();
    for (String line; !head.isFull() && (line = head.next(lines)) != null; ) {
      head.offer(line);
    }
    return head;
  }

  /** A table that was pasted from Markdown has a fence at each end, which counts as blank. */
  private @Nullable String next(Lines lines) throws IOException {
    String line = lines.next();
    boolean isFence = line != null && line.startsWith("```") && line.matches("```\\w*");
    fenced |= isFence && lineCount == 0;
    return fenced && isFence ? "" : line;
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

  long linesBefore(int offset) {
    return text.substring(0, offset).lines().count();
  }

  /** The text from an offset in the head to the end of the file. */
  Reader reader(int from, Lines rest) {
    return new Reader() {
      private String pending = text.substring(from);
      private int position;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == pending.length()) {
          String line = next(rest);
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
