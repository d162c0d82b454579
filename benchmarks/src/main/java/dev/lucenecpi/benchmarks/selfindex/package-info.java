/**
 * The FM-index, the compressed suffix array and the LZ-index over one partition, compared as in
 * Ferragina, González, Navarro and Venturini, "Compressed Text Indexes: From Theory to Practice!",
 * 2007. {@link dev.lucenecpi.benchmarks.selfindex.SelfIndexRace} is the way in.
 */
package dev.lucenecpi.benchmarks.selfindex;
