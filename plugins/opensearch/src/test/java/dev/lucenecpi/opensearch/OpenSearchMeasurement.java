package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.NodeMeasurement;
import java.util.List;

public class OpenSearchMeasurement extends NodeMeasurement {
  public OpenSearchMeasurement() {
    super(new OpenSearchHost(), "keyword", "wildcard");
  }
}
