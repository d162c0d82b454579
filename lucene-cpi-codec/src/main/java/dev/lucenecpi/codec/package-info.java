/**
 * Postings formats whose terms dictionary is a compressed permuterm index, and doc values that
 * share it.
 *
 * <pre>{@code
 * config.setCodec(CpiCodec.forFields(new CpiFastPostingsFormat(), "url"));
 * }</pre>
 *
 * <p>{@link dev.lucenecpi.codec.CpiPostingsFormat} has the smaller dictionary. It is bad at reading
 * terms: lookups, scans, fuzzy queries and merges are slower than on Lucene's default dictionary.
 * {@link dev.lucenecpi.codec.CpiFastPostingsFormat} spends disk to avoid that, and wins it back on
 * a field with doc values. Both take longer to write.
 */
package dev.lucenecpi.codec;
