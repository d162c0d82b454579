package dev.lucenecpi.measure;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class UnitsTest {
  @Test
  public void sizesHaveThreeDigitsAndWholeBytes() {
    assertEquals(
        List.of("0 B", "47 B", "999 B", "1.00 kB", "1.00 MB", "12.3 MB", "4,560 GB"),
        Stream.of(0.0, 47.0, 999.0, 1e3, 999_999.0, 12.34e6, 4.56e12).map(Units::bytes).toList());
  }
}
