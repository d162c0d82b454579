/** {@code cpi inspect}: which fields of an index would gain. */
package dev.lucenecpi.cli.inspect;
