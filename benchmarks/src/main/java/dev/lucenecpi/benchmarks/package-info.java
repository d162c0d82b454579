/**
 * What the benchmarks share: the contenders, interleaved timing and the printing of figures. Each
 * benchmark has a package of its own below this one.
 *
 * @lucene.internal
 */
package dev.lucenecpi.benchmarks;
