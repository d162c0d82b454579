/**
 * The compressed permuterm index of one partition (Ferragina and Venturini, "The compressed
 * permuterm index", 2010): BackPerm, locate and extract. Nothing here knows about postings.
 *
 * @lucene.internal
 */
package dev.lucenecpi.permuterm;
