package dev.lucenecpi.benchmarks.selfindex;

/** What is timed, and what its time is divided by. */
enum Operation {
  COUNT("Count, ns a symbol"),
  LOCATE("Locate, ns an occurrence"),
  EXTRACT("Extract, ns a byte");

  final String title;

  Operation(String title) {
    this.title = title;
  }
}
