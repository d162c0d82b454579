package dev.lucenecpi.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.opensearch.action.support.broadcast.BroadcastResponse;
import org.opensearch.core.action.support.DefaultShardOperationFailedException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;

/** How many shards answered, and the rest of a reply as a map. */
final class CpiResponse extends BroadcastResponse {
  private final Map<String, Object> body;

  CpiResponse(
      int total,
      int successful,
      int failed,
      List<DefaultShardOperationFailedException> failures,
      Map<String, Object> body) {
    super(total, successful, failed, failures);
    this.body = body;
  }

  CpiResponse(StreamInput in) throws IOException {
    super(in);
    this.body = in.readMap();
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    out.writeMap(body);
  }

  @Override
  protected void addCustomXContentFields(XContentBuilder json, Params params) throws IOException {
    json.mapContents(body);
  }
}
