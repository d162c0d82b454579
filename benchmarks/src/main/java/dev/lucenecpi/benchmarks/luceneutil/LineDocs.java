package dev.lucenecpi.benchmarks.luceneutil;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A line-docs file: an optional header, then a document a line, with tabs between its title, its
 * date, its body and whatever follows.
 */
public final class LineDocs {
  static final String ID = "id";
  static final String BODY = "body";
  static final String HEADER = "FIELDS_HEADER_INDICATOR";

  private static final String TITLE = "titleTokenized";
  private static final int ID_DIGITS = 6;

  /** Gives a file's lines, then null. */
  @FunctionalInterface
  public interface Lines {
    @Nullable String next() throws IOException;
  }

  private final String name;
  private final Lines lines;
  private long lineNumber;
  private int docs;

  /** Errors call the file {@code name}. */
  public LineDocs(String name, Lines lines) {
    this.name = name;
    this.lines = lines;
  }

  /** The primary key of a document: its number in base 36, of fixed width. */
  static BytesRef id(int doc) {
    String digits = Integer.toString(doc, Character.MAX_RADIX);
    return new BytesRef("0".repeat(ID_DIGITS - digits.length()) + digits);
  }

  /** The next document, or null after the last. */
  @Nullable List<Field> next() throws IOException {
    for (String line; (line = lines.next()) != null; ) {
      boolean isHeader = ++lineNumber == 1 && line.startsWith(HEADER);
      if (!isHeader && !line.isEmpty()) {
        return document(line.split("\t", 4));
      }
    }
    if (docs == 0) {
      throw new IOException(name + " holds no documents");
    }
    return null;
  }

  private List<Field> document(String[] columns) throws IOException {
    if (columns.length < 3) {
      throw new IOException(
          name + ": line " + lineNumber + " is not a title, a date and a body with tabs between");
    }
    return List.of(
        new StringField(ID, id(docs++), Field.Store.NO),
        new TextField(TITLE, columns[0], Field.Store.NO),
        new TextField(BODY, columns[2], Field.Store.NO));
  }
}
