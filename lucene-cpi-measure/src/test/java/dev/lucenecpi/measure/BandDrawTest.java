package dev.lucenecpi.measure;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class BandDrawTest {
  /** The pattern n matches the n terms below it. */
  private final BandDraw<Integer> below =
      new BandDraw<>(
          IntStream.range(0, 1000).mapToObj(Integer::toString).toList(),
          (n, term) -> Integer.parseInt(term) < n);

  @Test
  public void eachSlotTakesItsFirstCandidate() {
    Map<Integer, Integer> drawn = below.draw(Stream.of(31, 30, 29, 2, 3, 4), Band.MID, 2);
    assertEquals(List.of(Map.entry(3, 3), Map.entry(30, 30)), List.copyOf(drawn.entrySet()));
  }

  @Test
  public void slotThatNothingFillsStaysEmpty() {
    assertEquals(Map.of(900, 900), below.draw(Stream.of(200, 900, 1000), Band.DENSE, 2));
  }
}
