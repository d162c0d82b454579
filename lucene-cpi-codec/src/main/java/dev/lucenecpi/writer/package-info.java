/**
 * Writes a field's sorted terms, one partition at a time, as {@link dev.lucenecpi.store} reads
 * them.
 *
 * @lucene.internal
 */
package dev.lucenecpi.writer;
