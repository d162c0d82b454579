package dev.lucenecpi.opensearch;

import java.io.IOException;
import java.util.Map;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;

/** What one copy of a shard says, on its way to the node that took the request. */
record ShardReply(String index, Map<String, Object> body) implements Writeable {
  ShardReply(StreamInput in) throws IOException {
    this(in.readString(), in.readMap());
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeString(index);
    out.writeMap(body);
  }
}
