/**
 * Runs luceneutil's task files on a full-text index of its line-docs files, and prints its table.
 * {@link dev.lucenecpi.benchmarks.luceneutil.Competition} is the way in.
 *
 * <p>Title and body are indexed with {@code StandardAnalyzer}, with positions and no stop words,
 * beside a primary key. All three indexes have the same segments. A query is parsed once, outside
 * the timing. Its top 100 documents, their scores and its count must equal BlockTree's. {@code
 * PKLookup} is always added: five sorted batches of up to 4,000 keys, each of which counts as one
 * query.
 *
 * <p>All categories warm up before any is timed. The table has luceneutil's columns, but a sample
 * is a round and not a JVM, and the p-value is from Welch's t-test.
 *
 * <p>The line docs that we write have luceneutil's header, and then a title of up to 8,000
 * characters, a date as {@code dd-MMM-yyyy HH:mm:ss}, a body and one of 100 labels. Input that has
 * a title, a date (in that form or ISO 8601) and a body between tabs keeps them. Any other text
 * becomes the body of a numbered document that is dated 1 January 2000.
 */
package dev.lucenecpi.benchmarks.luceneutil;
