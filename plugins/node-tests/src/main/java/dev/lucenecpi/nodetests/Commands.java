package dev.lucenecpi.nodetests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Runs short programs to their end. */
public final class Commands {
  private Commands() {}

  /** Returns what the command prints, and fails if its exit status is above {@code worst}. */
  public static String run(ProcessBuilder command, int worst) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    process.getOutputStream().close();
    try (InputStream out = process.getInputStream()) {
      String printed = new String(out.readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() > worst) {
        throw new IOException(command.command() + " failed: " + printed);
      }
      return printed;
    }
  }
}
