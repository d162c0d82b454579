/**
 * Values of any length: how they are cut into terms, read back and matched. Not API.
 *
 * @lucene.internal
 */
package dev.lucenecpi.query.window;
