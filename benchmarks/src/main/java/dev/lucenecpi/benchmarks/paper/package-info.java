/**
 * Tables 2 and 3 of Ferragina and Venturini's "Compressed Permuterm Index" on any terms. {@link
 * dev.lucenecpi.benchmarks.paper.PaperTables} is the way in.
 */
package dev.lucenecpi.benchmarks.paper;
