module example {
  requires dev.lucenecpi.codec;
  requires dev.lucenecpi.query;
  requires org.apache.lucene.core;
}
