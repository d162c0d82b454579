package dev.lucenecpi.heap;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.apache.lucene.util.ThreadInterruptedException;

/**
 * Bytes that threads reserve in the order of their asking. A reservation that is larger than the
 * whole budget is granted once it is the only one, so nobody waits for ever.
 *
 * @lucene.internal
 */
public final class Budget {
  /** Less than this is not worth a wait, and is not counted. */
  private static final long NEGLIGIBLE = 256 << 10;

  private static final long CHECK_MILLIS = 20;

  /** Throws if the caller's work is no longer wanted. */
  @FunctionalInterface
  public interface AbortCheck {
    AbortCheck NEVER = () -> {};

    void run() throws IOException;
  }

  /** Gives its bytes back when it is closed. */
  @FunctionalInterface
  public interface Reservation extends Closeable {
    Reservation NONE = () -> {};

    @Override
    void close();
  }

  private final LongSupplier capacity;
  private final Queue<Object> waiting = new ArrayDeque<>();
  private long reserved;

  public Budget(LongSupplier capacity) {
    this.capacity = capacity;
  }

  /** Waits until there is room. An abort or an interrupt ends the wait with an exception. */
  public Reservation reserve(long bytes, AbortCheck abort) throws IOException {
    if (bytes < NEGLIGIBLE) {
      return Reservation.NONE;
    }
    awaitTurn(bytes, abort);
    return () -> release(bytes);
  }

  private synchronized void awaitTurn(long bytes, AbortCheck abort) throws IOException {
    Object turn = new Object();
    waiting.add(turn);
    try {
      while (!turn.equals(waiting.peek()) || !fits(bytes)) {
        abort.run();
        wait(CHECK_MILLIS);
      }
      reserved += bytes;
    } catch (InterruptedException e) {
      throw new ThreadInterruptedException(e);
    } finally {
      waiting.remove(turn);
      notifyAll();
    }
  }

  /** Asks for the capacity even when alone, so that a mistyped one is reported early. */
  private synchronized boolean fits(long bytes) {
    return reserved + bytes <= capacity.getAsLong() || reserved == 0;
  }

  private synchronized void release(long bytes) {
    reserved -= bytes;
    notifyAll();
  }

  public synchronized long reserved() {
    return reserved;
  }
}
