/**
 * Tests that Elasticsearch and OpenSearch share, and the nodes they run on.
 *
 * <p>Each node is a child JVM with the packaged zip installed, and is reached over HTTP on
 * loopback. Paths are relative to the build folder of the plugin under test, where Maven has put
 * the host's jars under {@code host-<version>}. Logs and data stay under {@code cluster}, there or
 * in {@code -Dcluster.parent}, until the next run.
 *
 * <p>With {@code -Dhost.distribution}, each OpenSearch node is a copy of that folder, with the zip
 * installed by {@code opensearch-plugin} and started by {@code bin/opensearch} under its sandbox.
 * Under root those nodes run as {@code nobody}, who must be able to reach {@code -Dcluster.parent}.
 * Nodes from Maven artifacts have no module but the transport.
 *
 * @lucene.internal
 */
package dev.lucenecpi.nodetests;
