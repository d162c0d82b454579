package dev.lucenecpi.elasticsearch;

import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/**
 * Lets the cluster setting {@code logger.dev.lucenecpi.plan} switch the codec's plan log.
 *
 * <p>The codec logs through the JDK. Elasticsearch forwards the JDK's records to its own log but
 * does not hand its levels back, so the JDK would drop debug records first.
 */
final class PlanLogger extends Logger {
  private static final String NAME = "dev.lucenecpi.plan";

  /** Held here because the JDK keeps only a weak reference. */
  private static final PlanLogger INSTANCE = new PlanLogger();

  private final org.elasticsearch.logging.Logger host =
      org.elasticsearch.logging.LogManager.getLogger(NAME);

  private PlanLogger() {
    super(NAME, null);
  }

  static void install() {
    LogManager.getLogManager().addLogger(INSTANCE);
  }

  @Override
  public boolean isLoggable(Level level) {
    return host.isDebugEnabled() || super.isLoggable(level);
  }
}
