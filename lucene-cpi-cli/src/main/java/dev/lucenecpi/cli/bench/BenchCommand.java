package dev.lucenecpi.cli.bench;

import picocli.CommandLine.Command;

/** {@code cpi bench}. */
@Command(
    name = "bench",
    description = "Runs one of the other benchmarks.",
    subcommands = {
      CasesCommand.class,
      RegretCommand.class,
      LuceneutilCommand.class,
      LineDocsCommand.class,
      PaperCommand.class,
      QueriesCommand.class,
      ScaleCommand.class,
      JmhCommand.class,
      TermsCommand.class,
      ChartCommand.class
    })
public final class BenchCommand {}
