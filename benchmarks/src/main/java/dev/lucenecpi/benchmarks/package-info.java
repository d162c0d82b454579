/**
 * What the benchmarks share: the contenders, interleaved timing and the printing of figures. Each
 * benchmark has a package of its own below this one.
 *
 * <p>In its turn, a contender repeats all of a row's queries for a fortieth of the time to measure,
 * and at least once. Repeated queries find their data in the processor's caches, which helps
 * whoever touches the least of it.
 *
 * @lucene.internal
 */
package dev.lucenecpi.benchmarks;
