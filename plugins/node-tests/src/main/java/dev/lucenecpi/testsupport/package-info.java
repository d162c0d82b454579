/**
 * What the tests and measurements of all three plugins share. It must use no third-party library,
 * since Solr's tests take it without any.
 *
 * @lucene.internal
 */
package dev.lucenecpi.testsupport;
