package dev.lucenecpi.benchmarks.luceneutil;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.Test;

public class LineDocsWriterTest {
  private static final String WRITTEN =
      """
      FIELDS_HEADER_INDICATOR###\tdoctitle\tdocdate\tbody\tRandomLabel
      Hat\t30-Mar-2004 00:00:00\tA hat\tlabel0
      Hip\t01-Sep-2011 04:05:06\tA hip\tlabel1
      Hop\t30-Apr-2012 14:15:16\tA hop\tlabel2
      Document 4\t01-Jan-2000 00:00:00\tHot no date two lines\tlabel3
      """;

  @Test
  public void writesFourColumnsUnderTheHeader() throws IOException {
    assertEquals(
        WRITTEN,
        write(
            "Hat\t2004-03-30\tA hat",
            "Hip\t2011-09-01T04:05:06Z\tA hip",
            "Hop\t30-APR-2012 14:15:16.000\tA hop\tmore",
            "Hot\tno date\ttwo\nlines"));
  }

  @Test
  public void lineDocsComeOutAsTheyWentIn() throws IOException {
    assertEquals(WRITTEN, write(WRITTEN.lines().toArray(String[]::new)));
  }

  private static String write(String... texts) throws IOException {
    StringWriter out = new StringWriter();
    LineDocsWriter docs = new LineDocsWriter(out);
    for (String text : texts) {
      docs.add(text);
    }
    return out.toString();
  }
}
