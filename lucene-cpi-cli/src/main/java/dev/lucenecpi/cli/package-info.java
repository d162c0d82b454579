/** The {@code cpi} command: its entry point, and how it reports a failure. */
package dev.lucenecpi.cli;
