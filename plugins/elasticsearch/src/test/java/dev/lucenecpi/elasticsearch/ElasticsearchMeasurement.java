package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.nodetests.Measurement;
import java.util.List;

/** Elasticsearch's {@code wildcard} field is in a module that Maven does not serve. */
public class ElasticsearchMeasurement extends Measurement {
  public ElasticsearchMeasurement() {
    super(new ElasticsearchHost(), List.of("keyword"));
  }
}
