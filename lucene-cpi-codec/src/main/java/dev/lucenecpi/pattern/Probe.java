package dev.lucenecpi.pattern;

/**
 * A graph of byte strings, read from last byte to first, one of which every match contains.
 *
 * @param first where reading starts
 * @param atEnd whether the string must end the term
 * @param exact whether every well-formed term with the pattern's prefix and such a string matches
 * @lucene.internal
 */
public record Probe(ProbeNode first, boolean atEnd, boolean exact) {}
