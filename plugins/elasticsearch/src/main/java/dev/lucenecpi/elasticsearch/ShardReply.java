package dev.lucenecpi.elasticsearch;

import java.io.IOException;
import java.util.Map;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.common.io.stream.Writeable;

/** What one copy of a shard says, on its way to the node that took the request. */
record ShardReply(String index, Map<String, Object> body) implements Writeable {
  ShardReply(StreamInput in) throws IOException {
    this(in.readString(), in.readGenericMap());
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeString(index);
    out.writeGenericMap(body);
  }
}
