/**
 * Queries that go from a pattern to term ordinals to postings, and {@link
 * dev.lucenecpi.query.TermDictionary} for asking a segment's terms directly.
 */
package dev.lucenecpi.query;
