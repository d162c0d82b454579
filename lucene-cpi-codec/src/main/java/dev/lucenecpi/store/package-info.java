/**
 * One field's sorted terms: partitions, key blocks, phrases and seeking. Nothing here knows a
 * pattern.
 *
 * <p>Both formats keep the terms in rear-coded blocks under a small tree of separators. They differ
 * only in where the bytes of those terms are: see {@link dev.lucenecpi.store.Suffixes}.
 *
 * @lucene.internal
 */
package dev.lucenecpi.store;
