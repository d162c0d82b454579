/** {@code CpiWildcardQuery} against {@code WildcardQuery} on the same index, and with lists. */
package dev.lucenecpi.benchmarks.queries;
