/** The {@code convert} subcommand. */
package dev.lucenecpi.cli.convert;
