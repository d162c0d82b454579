/**
 * One field's sorted terms: partitions, seeking, scanning, and the choice between searching and
 * scanning.
 *
 * <p>Both formats keep the terms in rear-coded blocks under a small tree of separators. They differ
 * only in their {@link dev.lucenecpi.dictionary.SuffixSource}: whether a block holds its terms'
 * bytes, or just their lengths.
 */
package dev.lucenecpi.dictionary;
