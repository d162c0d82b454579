/**
 * What the Elasticsearch and OpenSearch plugins share: the meaning of the index settings, and the
 * way to the host's log. It names no class of either host, and is public only for those plugins.
 *
 * @lucene.internal
 */
package dev.lucenecpi.node;
