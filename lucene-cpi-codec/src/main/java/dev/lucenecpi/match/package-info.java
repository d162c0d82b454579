/**
 * Matchers, which have the last word on a term. Nothing here knows about an index.
 *
 * @lucene.internal
 */
package dev.lucenecpi.match;
