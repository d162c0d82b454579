/**
 * What every subcommand needs to read a user's input: text files, indexes and the Europarl sample,
 * with scratch space and a progress display.
 */
package dev.lucenecpi.cli.source;
