/**
 * Compares the permuterm formats with BlockTree and a 3-gram index on a set of terms, one to a
 * document. {@link dev.lucenecpi.benchmarks.compare.Comparison} is the way in.
 */
package dev.lucenecpi.benchmarks.compare;
