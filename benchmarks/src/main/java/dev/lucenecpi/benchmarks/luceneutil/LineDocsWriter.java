package dev.lucenecpi.benchmarks.luceneutil;

import java.io.IOException;
import java.io.Writer;
import java.text.ParsePosition;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes line docs as luceneutil's indexer insists on them: four columns, and its own dates. */
public final class LineDocsWriter {
  private static final String COLUMNS = "###\tdoctitle\tdocdate\tbody\tRandomLabel\n";
  private static final DateTimeFormatter DATE = format("dd-MMM-uuuu HH:mm:ss");
  private static final List<DateTimeFormatter> DATES_READ =
      List.of(DATE, format("uuuu-MM-dd['T'HH:mm[:ss]][ HH:mm[:ss]]"));
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Pattern SEPARATOR = Pattern.compile("[\t\r\n]");

  /** luceneutil indexes a title as one term, of 32,766 bytes at most. */
  private static final int MAX_TITLE_CODE_POINTS = 8_000;

  /** The last column is there to be faceted on, so its values repeat. */
  private static final int LABELS = 100;

  private final Writer out;
  private int count;

  /** Writes the header line. */
  public LineDocsWriter(Writer out) throws IOException {
    this.out = out;
    out.write(LineDocs.HEADER + COLUMNS);
  }

  /** Adds a title, a date and a body with tabs between, or else any text as a body. */
  public void add(String text) throws IOException {
    String[] columns = text.split("\t", 4);
    Optional<LocalDateTime> date = columns.length < 3 ? Optional.empty() : dateOf(columns[1]);
    if (date.isPresent()) {
      write(columns[0], date.get(), columns[2]);
    } else if (!text.startsWith(LineDocs.HEADER)) {
      write("Document " + (count + 1), NO_DATE, text);
    }
  }

  public int count() {
    return count;
  }

  private void write(String title, LocalDateTime date, String body) throws IOException {
    int[] kept = title.codePoints().limit(MAX_TITLE_CODE_POINTS).toArray();
    String shortTitle = oneCell(new String(kept, 0, kept.length));
    String label = "label" + count++ % LABELS;
    out.write(String.join("\t", shortTitle, DATE.format(date), oneCell(body), label) + "\n");
  }

  private static String oneCell(String text) {
    return SEPARATOR.matcher(text).replaceAll(" ");
  }

  /** A fraction of a second or a zone may follow, and is dropped. */
  private static Optional<LocalDateTime> dateOf(String text) {
    for (DateTimeFormatter format : DATES_READ) {
      try {
        return Optional.of(LocalDateTime.from(format.parse(text, new ParsePosition(0))));
      } catch (DateTimeParseException e) {
        // The next format may fit.
      }
    }
    return Optional.empty();
  }

  private static DateTimeFormatter format(String pattern) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
        .toFormatter(Locale.US);
  }
}
