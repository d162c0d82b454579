/**
 * The command lines of {@code cpi compare} and {@code cpi bench}. The work is in the benchmarks.
 */
package dev.lucenecpi.cli.bench;
