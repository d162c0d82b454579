/**
 * What each kind of work is believed to cost.
 *
 * @lucene.internal
 */
package dev.lucenecpi.cost;
