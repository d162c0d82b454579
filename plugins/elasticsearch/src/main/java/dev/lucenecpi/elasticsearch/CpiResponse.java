package dev.lucenecpi.elasticsearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.elasticsearch.action.support.DefaultShardOperationFailedException;
import org.elasticsearch.action.support.broadcast.BroadcastResponse;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.xcontent.XContentBuilder;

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

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    out.writeGenericMap(body);
  }

  @Override
  protected void addCustomXContentFields(XContentBuilder json, Params params) throws IOException {
    json.mapContents(body);
  }
}
