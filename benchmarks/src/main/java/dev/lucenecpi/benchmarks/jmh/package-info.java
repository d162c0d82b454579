/**
 * JMH benchmarks of one partition's primitives. They call the codec's internal classes. {@link
 * dev.lucenecpi.benchmarks.jmh.Microbenchmarks} is the way in.
 */
package dev.lucenecpi.benchmarks.jmh;
