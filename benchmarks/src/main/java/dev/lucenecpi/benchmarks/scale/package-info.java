/**
 * Large and degenerate dictionaries, generated as they are indexed so that only the index needs
 * memory.
 */
package dev.lucenecpi.benchmarks.scale;
