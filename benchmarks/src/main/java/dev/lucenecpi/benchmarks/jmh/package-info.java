/**
 * JMH benchmarks of one partition's primitives. They call the codec's internal classes. {@link
 * dev.lucenecpi.benchmarks.jmh.Microbenchmarks} is the way in.
 *
 * <p>The partition comes from the middle of the sorted terms. It fits the processor's caches far
 * better than a whole dictionary does. The default run is short, so use more forks and longer
 * iterations for figures to quote. Decoding and construction are reported for each symbol.
 */
package dev.lucenecpi.benchmarks.jmh;
