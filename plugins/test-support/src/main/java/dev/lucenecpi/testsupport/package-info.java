/**
 * What the tests and measurements of all three plugins share. It uses the JDK alone, so that it
 * cannot clash with a host's libraries.
 */
package dev.lucenecpi.testsupport;
