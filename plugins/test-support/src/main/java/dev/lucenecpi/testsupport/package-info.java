/**
 * What the tests and measurements of all three plugins share. It brings no third-party library, so
 * that it cannot clash with a host's.
 *
 * @lucene.internal
 */
package dev.lucenecpi.testsupport;
