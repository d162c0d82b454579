/** Queries and a dictionary API that work on term ordinals. */
module dev.lucenecpi.query {
  requires transitive org.apache.lucene.core;
  requires transitive dev.lucenecpi.codec;
  requires static org.jspecify;

  exports dev.lucenecpi.query;
}
