/**
 * Wildcards and automata, analysed into what a dictionary can use: a prefix, probes for the
 * permuterm index, and a literal to scan for. Nothing here knows about an index.
 *
 * @lucene.internal
 */
package dev.lucenecpi.pattern;
