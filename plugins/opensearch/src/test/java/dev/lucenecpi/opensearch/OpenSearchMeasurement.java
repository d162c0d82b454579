package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.NodeMeasurement;

public class OpenSearchMeasurement extends NodeMeasurement {
  public OpenSearchMeasurement() {
    super(new OpenSearchHost(), "keyword", "wildcard");
  }
}
