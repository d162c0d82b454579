/**
 * Postings formats whose terms dictionary is a compressed permuterm index.
 *
 * <pre>{@code
 * config.setCodec(CpiCodec.forFields(new CpiPostingsFormat(), "url"));
 * }</pre>
 *
 * <p>{@link dev.lucenecpi.codec.CpiPostingsFormat} is the smaller. It is bad at reading terms:
 * lookups, scans, fuzzy queries and merges are slower than on Lucene's default dictionary. {@link
 * dev.lucenecpi.codec.CpiFastPostingsFormat} spends disk to avoid that. Both take longer to write.
 */
package dev.lucenecpi.codec;
