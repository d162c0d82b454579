package dev.lucenecpi.cli.source;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. Closing it erases it. */
public final class Progress implements AutoCloseable {
  /** The total of a task whose size is not known. */
  public static final long UNKNOWN = -1;

  /** The terminal's width, or 0. Java cannot ask about standard error, so the launcher does. */
  private static final int COLUMNS = Integer.getInteger("cpi.terminal.columns", 0);

  private static final int REDRAW_MILLIS = 200;
  private static final long MEGABYTE = 1_000_000;

  private final @Nullable ProgressBar bar;

  private Progress(ProgressBarBuilder builder, String task, long total) {
    builder
        .setTaskName(task)
        .setInitialMax(total)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate();
    bar = COLUMNS == 0 ? null : builder.setConsumer(new TerminalLine()).build();
  }

  /** Starts a task of {@code total} steps. */
  public static Progress start(String task, long total) {
    return new Progress(new ProgressBarBuilder(), task, total);
  }

  /** Starts a task whose steps are bytes. */
  public static Progress startBytes(String task, long total) {
    return new Progress(new ProgressBarBuilder().setUnit(" MB", MEGABYTE), task, total);
  }

  /** Records one more step. */
  public void step() {
    stepBy(1);
  }

  /** Records some more steps. */
  public void stepBy(long steps) {
    if (bar != null) {
      bar.stepBy(steps);
    }
  }

  /** Records how many steps are done in all. */
  public void stepTo(long steps) {
    if (bar != null) {
      bar.stepTo(steps);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Redraws one line in place. The library's timer thread may still call it after the close. */
  private static final class TerminalLine implements ProgressBarConsumer {
    private static final String ERASE_REST_OF_LINE = "\033[K";

    private boolean closed;

    @Override
    public int getMaxRenderedLength() {
      return COLUMNS - 1;
    }

    @Override
    public synchronized void accept(String line) {
      if (!closed) {
        System.err.print("\r" + line + ERASE_REST_OF_LINE);
        System.err.flush();
      }
    }

    @Override
    public synchronized void close() {
      accept("");
      closed = true;
    }
  }
}
