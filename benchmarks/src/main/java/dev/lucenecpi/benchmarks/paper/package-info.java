/**
 * Tables 2 and 3 of Ferragina and Venturini's "Compressed Permuterm Index" on any terms. {@link
 * dev.lucenecpi.benchmarks.paper.PaperTables} is the way in.
 *
 * <p>Table 2 gives size as a percentage of the sorted terms with their line ends. {@code FC-b} is
 * front coding in buckets of b terms, built on the terms and on their reversals so that it can
 * answer suffixes. {@code CPI-b} has rank blocks of b symbols. {@code CPI} and BlockTree are whole
 * Lucene dictionaries of shuffled documents. So unlike the other rows and the paper's, they include
 * each term's statistics and document.
 *
 * <p>Table 3 gives the time for {@code prefix*suffix} divided by the bytes of both, over 2,000
 * patterns from the ends of random terms. {@code CPI} counts the matches with {@code
 * TermDictionary.count}. As in the paper, front coding only finds its two ranges of candidates, and
 * does not intersect them. Twenty patterns of each length are checked against the plain terms.
 */
package dev.lucenecpi.benchmarks.paper;
