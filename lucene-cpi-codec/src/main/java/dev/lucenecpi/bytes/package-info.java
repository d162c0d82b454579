/**
 * What both the store and the patterns need to know about strings of bytes.
 *
 * @lucene.internal
 */
package dev.lucenecpi.bytes;
