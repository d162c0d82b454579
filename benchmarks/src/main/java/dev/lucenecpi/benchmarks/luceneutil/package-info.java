/**
 * Runs luceneutil's task files on a full-text index of its line-docs files, and prints its table.
 * {@link dev.lucenecpi.benchmarks.luceneutil.Competition} is the way in.
 */
package dev.lucenecpi.benchmarks.luceneutil;
