/** Suffix sorting, and rank over a compressed sequence. Nothing here knows about terms. */
package dev.lucenecpi.succinct;
