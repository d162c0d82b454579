package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the manual's steps as its pages give them, on their example index. */
record Manual(Cluster cluster) {
  static final String INDEX = "pages";

  private static final String COMMON_PAGE = "hosts";
  private static final Pattern BLOCK = Pattern.compile("```\\w*\n(.*?)```", Pattern.DOTALL);

  /** A method and a path on one line, and perhaps a body on the next. */
  private static final Pattern REQUEST = Pattern.compile("([A-Z]+) +(/\\S+)\\s*(\\{.*)?");

  private static final Pattern UPDATE_ONE =
      Pattern.compile(".*/_update_by_query\\?pipeline=_none&max_docs=1&(preference=_shards:\\d+)");

  void moveIn() throws IOException {
    send(block(cluster.host().name(), "Move existing data"));
    rewriteSegments();
  }

  void leave() throws IOException {
    send(block(cluster.host().name(), "Leave"));
    rewriteSegments();
  }

  /** What the command that looks for our files prints on all nodes. */
  String filesOfOurs() throws IOException {
    ProcessBuilder grep = new ProcessBuilder("sh", "-c", block(COMMON_PAGE, "Remove the plugin"));
    StringBuilder printed = new StringBuilder();
    for (NodeProcess node : cluster.nodes()) {
      grep.environment().put("DATA", node.data().toString());
      printed.append(Commands.run(grep, 2)); // A file may vanish under it; the output says so.
    }
    return printed.toString();
  }

  private void rewriteSegments() throws IOException {
    send(block(COMMON_PAGE, "Rewrite the segments"));
  }

  private void send(String requests) throws IOException {
    assertEquals("not a request", "", REQUEST.matcher(requests).replaceAll("").strip());
    for (Matcher request = REQUEST.matcher(requests); request.find(); ) {
      String path = request.group(2);
      Matcher update = UPDATE_ONE.matcher(path);
      if (update.matches() && !cluster.hasModule("reindex")) {
        resendOneDocument(update.group(1));
      } else {
        String body = request.group(3);
        cluster.http().send(request.group(1), path, body == null ? "" : body);
      }
      if (path.endsWith("/_open")) {
        cluster.http().get("/_cluster/health/" + INDEX + "?wait_for_status=green&timeout=3m");
      }
    }
  }

  /** Does the work of {@code _update_by_query} on nodes that lack its module. */
  private void resendOneDocument(String preference) throws IOException {
    JsonNode hit =
        cluster
            .http()
            .get("/" + INDEX + "/_search?size=1&" + preference)
            .requiredAt("/hits/hits/0");
    String path = "/" + INDEX + "/_doc/" + hit.required("_id").asText() + "?pipeline=_none";
    cluster.http().put(path, hit.required("_source"));
  }

  /** The first fenced block after a heading. */
  private static String block(String page, String heading) throws IOException {
    String text = Files.readString(Path.of(System.getProperty("manual"), page + ".md"));
    int start = text.indexOf("# " + heading + "\n");
    Matcher block = BLOCK.matcher(text);
    assertTrue(page + " has no steps for: " + heading, start >= 0 && block.find(start));
    return block.group(1);
  }
}
