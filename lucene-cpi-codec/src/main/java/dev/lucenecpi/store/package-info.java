/**
 * One field's sorted terms: partitions, key blocks and seeking. Nothing here knows a pattern.
 *
 * <p>Both formats keep the terms in rear-coded blocks under a small tree of separators. They differ
 * only in their {@link dev.lucenecpi.store.SuffixSource}: whether a block holds its terms' bytes,
 * or just their lengths.
 */
package dev.lucenecpi.store;
