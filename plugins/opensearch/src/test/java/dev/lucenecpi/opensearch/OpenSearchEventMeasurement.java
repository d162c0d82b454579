package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.EventMeasurement;

public class OpenSearchEventMeasurement extends EventMeasurement {
  public OpenSearchEventMeasurement() {
    super(new OpenSearchHost());
  }
}
