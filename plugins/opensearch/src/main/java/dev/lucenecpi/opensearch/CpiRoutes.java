package dev.lucenecpi.opensearch;

import static org.opensearch.rest.RestRequest.Method.GET;
import static org.opensearch.rest.RestRequest.Method.POST;

import java.util.List;
import org.opensearch.action.ActionType;
import org.opensearch.action.support.IndicesOptions;
import org.opensearch.core.common.Strings;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.rest.RestRequest;
import org.opensearch.rest.action.RestToXContentListener;
import org.opensearch.tasks.LoggingTaskListener;

/** Turns requests over HTTP into a {@link StatusAction} or a {@link RewriteAction}. */
final class CpiRoutes extends HostLine.Routes {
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
  RestChannelConsumer prepare(RestRequest http, Caller client) {
    boolean rewrites = http.method() == POST;
    boolean waits = !rewrites || http.paramAsBoolean("wait_for_completion", true);
    CpiRequest request =
        new CpiRequest(
            Strings.splitStringByCommaToArray(http.param("index")),
            IndicesOptions.fromRequest(http, rewrites ? OPEN : ALL),
            !waits);
    ActionType<CpiResponse> action = rewrites ? RewriteAction.TYPE : StatusAction.TYPE;
    if (!waits) {
      return channel ->
          sendTask(
                  client.node().getLocalNodeId(),
                  client.node().executeLocally(action, request, LoggingTaskListener.instance()))
              .accept(channel);
    }
    return channel ->
        client
            .node()
            .execute(
                action,
                request,
                new RestToXContentListener<>(channel) {
                  @Override
                  protected RestStatus getStatus(CpiResponse response) {
                    return response.getStatus();
                  }
                });
  }
}
