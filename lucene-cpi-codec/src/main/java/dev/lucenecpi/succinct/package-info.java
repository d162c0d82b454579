/**
 * Suffix sorting, and rank over a compressed sequence. Nothing here knows about terms.
 *
 * @lucene.internal
 */
package dev.lucenecpi.succinct;
