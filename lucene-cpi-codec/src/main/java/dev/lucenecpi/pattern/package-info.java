/**
 * Wildcards and automata, taken apart into what a dictionary can use: a prefix, probes for the
 * permuterm index, and a matcher that has the last word. Nothing here knows about an index.
 *
 * @lucene.internal
 */
package dev.lucenecpi.pattern;
