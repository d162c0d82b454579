package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.Measurement;
import java.util.List;

public class OpenSearchMeasurement extends Measurement {
  public OpenSearchMeasurement() {
    super(new OpenSearchHost(), List.of("keyword", "wildcard"));
  }
}
