/**
 * What the Elasticsearch and OpenSearch plugins share: the index settings, rewriting, the status,
 * the query and the logs. It names no class of either host, and is public only for those plugins.
 *
 * @lucene.internal
 */
package dev.lucenecpi.node;
