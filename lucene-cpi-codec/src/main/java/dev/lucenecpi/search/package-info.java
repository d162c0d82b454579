/**
 * From a pattern to ordinals: probes, scans, and the choice between them in each partition.
 *
 * @lucene.internal
 */
package dev.lucenecpi.search;
