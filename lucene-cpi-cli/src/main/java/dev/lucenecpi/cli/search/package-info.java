/** The {@code search} subcommand. */
package dev.lucenecpi.cli.search;
