package dev.lucenecpi.cli.convert;

import static org.junit.Assert.assertEquals;

import java.text.ParseException;
import org.apache.lucene.util.Version;
import org.junit.Test;

public class UpgradeTest {
  @Test
  public void namesTheWayToStay() throws ParseException {
    assertEquals(
        "Lucene 9.12.1 wrote SOURCE, and the copy needs 10.6 or later;"
            + " to stay on Lucene 9, add --lucene 9",
        warning("9.12.1", "10.6.0"));
    assertEquals(
        "Lucene 10.3.2 wrote SOURCE, and the copy needs 10.6 or later;"
            + " to stay on it, add --lucene 10.3.2",
        warning("10.3.2", "10.6.0"));
  }

  @Test
  public void namesNoLuceneThatTheFormatsLack() throws ParseException {
    assertEquals(
        "Lucene 8.11.2 wrote SOURCE, and the copy needs 9.12 or later",
        warning("8.11.2", "9.12.3"));
  }

  @Test
  public void bugFixReleaseIsNoUpgrade() throws ParseException {
    assertEquals("", warning("9.12.1", "9.12.3"));
  }

  private static String warning(String from, String to) throws ParseException {
    return new Upgrade(Version.parse(from), Version.parse(to)).warning().orElse("");
  }
}
