/**
 * What tests, benchmarks and the servers' measurements all measure with: patterns of a known
 * selectivity, and a count of the bytes read. Nothing here knows our formats.
 *
 * @lucene.internal
 */
package dev.lucenecpi.measure;
