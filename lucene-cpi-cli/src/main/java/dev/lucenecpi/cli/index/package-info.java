/** Writes and measures the indexes that {@code search} and {@code convert} work on. */
package dev.lucenecpi.cli.index;
