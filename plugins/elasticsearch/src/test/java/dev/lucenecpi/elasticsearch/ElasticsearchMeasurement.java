package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.nodetests.NodeMeasurement;

/** Elasticsearch's {@code wildcard} field is in a module that Maven does not serve. */
public class ElasticsearchMeasurement extends NodeMeasurement {
  public ElasticsearchMeasurement() {
    super(new ElasticsearchHost(), "keyword");
  }
}
