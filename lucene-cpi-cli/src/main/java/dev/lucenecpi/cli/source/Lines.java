package dev.lucenecpi.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, which may be compressed. A byte-order mark decides the encoding, then
 * the user's choice, then UTF-8. Bytes that do not fit the encoding are an error, never replaced.
 */
public final class Lines implements Closeable {
  /** The name that stands for standard input. */
  static final Path STANDARD_INPUT = Path.of("-");

  private static final int BUFFER_SIZE = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String name;
  private final long size;
  private final BoundedInputStream file;
  private final BOMInputStream text;
  private final boolean encodingAssumed;

  // Decoded by hand, because a Reader throws before it hands over the lines ahead of a bad byte.
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean endOfBytes;

  private final StringBuilder line = new StringBuilder();
  private boolean afterCarriageReturn;
  private long number;

  private Lines(String name, InputStream in, long size, @Nullable Charset encoding)
      throws IOException {
    this.name = name;
    this.size = size;
    try {
      file = BoundedInputStream.builder().setInputStream(in).get();
      text =
          BOMInputStream.builder()
              .setInputStream(Compression.undo(file))
              .setByteOrderMarks(
                  ByteOrderMark.UTF_8,
                  ByteOrderMark.UTF_16LE,
                  ByteOrderMark.UTF_16BE,
                  ByteOrderMark.UTF_32LE,
                  ByteOrderMark.UTF_32BE)
              .get();
      Charset known = text.hasBOM() ? Charset.forName(text.getBOMCharsetName()) : encoding;
      encodingAssumed = known == null;
      decoder = Objects.requireNonNullElse(known, UTF_8).newDecoder();
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(in);
      throw unreadable(e);
    }
  }

  /** Opens a file, or standard input for {@code -}. */
  public static Lines open(Path file, @Nullable Charset encoding) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return new Lines("standard input", System.in, Progress.UNKNOWN, encoding);
    }
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    if (Files.isRegularFile(file)) {
      long size = Files.size(file);
      return new Lines(file.toString(), Files.newInputStream(file), size, encoding);
    }
    // Not Files.newInputStream, which tries to seek in a pipe.
    return new Lines(
        file.toString(), new FileInputStream(file.toString()), Progress.UNKNOWN, encoding);
  }

  /** Opens the Europarl sample: a document a line, as title, date and body between tabs. */
  public static Lines europarl() throws IOException {
    InputStream in = Lines.class.getResourceAsStream("europarl.lines.txt.gz");
    return new Lines("Europarl", in, in.available(), UTF_8);
  }

  /** Returns the next line without its LF, CRLF or CR, or null at the end. */
  public @Nullable String next() throws IOException {
    return next(Integer.MAX_VALUE);
  }

  /** As {@link #next()}, but gives up on a line once it is longer than {@code maxLength}. */
  @Nullable String next(int maxLength) throws IOException {
    number++;
    line.setLength(0);
    while (line.length() <= maxLength && (chars.hasRemaining() || decodeMore())) {
      char c = chars.get();
      boolean endsCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (endsCrLf || (c == BYTE_ORDER_MARK && line.isEmpty())) {
        continue; // Files that were joined have marks in the middle.
      } else if (c == '\n' || c == '\r') {
        return checkedLine();
      }
      line.append(c);
    }
    return line.isEmpty() ? null : checkedLine();
  }

  /** Returns all the text, line ends included, but gives up once it is over {@code maxLength}. */
  String rest(int maxLength) throws IOException {
    number++;
    while (line.length() <= maxLength && decodeMore()) {
      line.append(chars);
      while (chars.hasRemaining()) {
        char c = chars.get();
        if (c == 0 && encodingAssumed) {
          throw hasNulBytes();
        }
        number += c == '\n' ? 1 : 0;
      }
    }
    return line.toString();
  }

  /** An error in the line just read; {@code problem} continues "FILE: line N ". */
  public BadInputException error(String problem) {
    return error(number, problem);
  }

  /** As {@link #error(String)}, for a reader that is some lines ahead. */
  BadInputException error(long lineNumber, String problem) {
    return new BadInputException(name + ": line " + lineNumber + " " + problem);
  }

  /** What to call the file in a message. */
  public String name() {
    return name;
  }

  /** The number of the line just read, from 1. */
  long number() {
    return number;
  }

  /** The file's size as stored, or {@link Progress#UNKNOWN}. */
  public long size() {
    return size;
  }

  /** How many of the stored bytes have been read. */
  public long position() {
    return file.getCount();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** UTF-16 without a mark can be valid UTF-8, but then each line end has a NUL beside it. */
  private String checkedLine() throws BadInputException {
    String read = line.toString();
    if (encodingAssumed && (read.startsWith("\0") || read.endsWith("\0"))) {
      throw hasNulBytes();
    }
    return read;
  }

  private BadInputException hasNulBytes() {
    return error(
        "has NUL bytes, as UTF-16 and binary files do;"
            + " if it is text, name its encoding, as in --encoding UTF-16LE");
  }

  private boolean decodeMore() throws IOException {
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), endOfBytes);
      if (chars.flip().hasRemaining()) {
        return true;
      } else if (result.isError()) {
        String remedy = "; if it is text, name its encoding, as in --encoding windows-1252";
        throw error(
            "is not valid "
                + decoder.charset()
                + (text.hasBOM() ? ", which the file's byte-order mark declares" : remedy));
      } else if (endOfBytes) {
        return false;
      }
      readMore();
    }
  }

  private void readMore() throws IOException {
    bytes.compact();
    try {
      int count =
          text.read(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
      endOfBytes = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private BadInputException unreadable(IOException e) {
    String cause = e instanceof EOFException ? "its compressed data is cut short" : e.getMessage();
    return new BadInputException(name + ": cannot be read: " + cause, e);
  }
}
