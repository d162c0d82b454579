/**
 * The heap that all writers and readers of one JVM share. Nothing here knows about terms.
 *
 * @lucene.internal
 */
package dev.lucenecpi.heap;
