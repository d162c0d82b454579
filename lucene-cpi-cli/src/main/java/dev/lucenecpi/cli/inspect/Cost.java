package dev.lucenecpi.cli.inspect;

import dev.lucenecpi.measure.Band;
import java.util.EnumMap;
import java.util.Map;

/**
 * What some terms cost in one format.
 *
 * @param bytes the terms dictionary, and the doc values' own unless they share it
 * @param nanos the time to find the terms that match {@code *text*}, for the bands that have such
 *     text
 */
record Cost(double bytes, Map<Band, Double> nanos) {
  Cost times(double factor) {
    Map<Band, Double> scaled = new EnumMap<>(Band.class);
    nanos.forEach((band, time) -> scaled.put(band, time * factor));
    return new Cost(bytes * factor, scaled);
  }

  Cost plus(Cost other) {
    Map<Band, Double> sum = new EnumMap<>(Band.class);
    nanos.forEach((band, time) -> sum.put(band, time + other.nanos(band)));
    return new Cost(bytes + other.bytes, sum);
  }

  /** NaN if the band was not timed. */
  double nanos(Band band) {
    return nanos.getOrDefault(band, Double.NaN);
  }
}
