/**
 * Tests that Elasticsearch and OpenSearch share, and the nodes they run on.
 *
 * <p>Each node is a child JVM with the packaged zip installed, and is reached over HTTP on
 * loopback. Paths are relative to the build folder of the plugin under test, where Maven has put
 * the host's jars under {@code host-<version>}. Logs and data stay under {@code cluster}, there or
 * in {@code -Dcluster.parent}, until the next run.
 *
 * @lucene.internal
 */
package dev.lucenecpi.nodetests;
