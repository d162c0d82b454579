/**
 * The heap that all writers and readers of one JVM share. Nothing here knows about terms.
 *
 * <p>A paused merge holds up nobody. A writer that waits for its turn sees an interrupt at once. A
 * merge that waits sees an abort at once from Lucene 10.5 on, and before that when it next writes.
 *
 * @lucene.internal
 */
package dev.lucenecpi.heap;
