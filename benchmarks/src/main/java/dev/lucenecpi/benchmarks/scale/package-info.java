/**
 * Large and degenerate dictionaries, generated as they are indexed so that only the index needs
 * memory.
 *
 * <p>Each index is checked against its generator: the number of terms, 1,000 lookups down to the
 * document, and nine patterns through both queries, except on random bytes. Build times include
 * generating the terms. A reader's heap includes Lucene's share. Peak heap is the most that
 * survived a forced collection during a separate, untimed build, so a short peak can escape it.
 */
package dev.lucenecpi.benchmarks.scale;
