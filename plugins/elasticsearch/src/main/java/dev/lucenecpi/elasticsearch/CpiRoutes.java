package dev.lucenecpi.elasticsearch;

import static org.elasticsearch.rest.RestRequest.Method.GET;
import static org.elasticsearch.rest.RestRequest.Method.POST;

import java.util.List;
import java.util.Map;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.support.IndicesOptions;
import org.elasticsearch.action.support.SubscribableListener;
import org.elasticsearch.client.internal.node.NodeClient;
import org.elasticsearch.common.Strings;
import org.elasticsearch.rest.BaseRestHandler;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.RestResponse;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.rest.action.RestToXContentListener;
import org.elasticsearch.tasks.LoggingTaskListener;
import org.elasticsearch.tasks.Task;

/** Turns requests over HTTP into a {@link StatusAction} or a {@link RewriteAction}. */
final class CpiRoutes extends BaseRestHandler {
  /** Closed and hidden indexes need the plugin like any other. */
  private static final IndicesOptions ALL =
      IndicesOptions.fromOptions(false, true, true, true, true);

  private static final IndicesOptions OPEN = IndicesOptions.strictExpandOpenAndForbidClosed();

  @Override
  public String getName() {
    return "cpi";
  }

  @Override
  public List<Route> routes() {
    return List.of(
        new Route(GET, "/_cpi"),
        new Route(GET, "/{index}/_cpi"),
        new Route(POST, "/{index}/_cpi/rewrite"));
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest http, NodeClient client) {
    boolean rewrites = http.method() == POST;
    boolean waits = !rewrites || http.paramAsBoolean("wait_for_completion", true);
    CpiRequest request =
        new CpiRequest(
            Strings.splitStringByCommaToArray(http.param("index")),
            IndicesOptions.fromRequest(http, rewrites ? OPEN : ALL),
            !waits);
    ActionType<CpiResponse> action = rewrites ? RewriteAction.TYPE : StatusAction.TYPE;
    if (waits) {
      return channel ->
          client.execute(
              action, request, new RestToXContentListener<>(channel, CpiResponse::getStatus));
    }
    return channel -> {
      SubscribableListener<CpiResponse> done = new SubscribableListener<>();
      Task task = client.executeLocally(action, request, done);
      done.addListener(new LoggingTaskListener<>(task));
      String id = client.getLocalNodeId() + ":" + task.getId();
      channel.sendResponse(
          new RestResponse(RestStatus.OK, channel.newBuilder().map(Map.of("task", id))));
    };
  }
}
