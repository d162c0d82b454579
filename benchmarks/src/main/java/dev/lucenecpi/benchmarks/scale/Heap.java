package dev.lucenecpi.benchmarks.scale;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.util.IORunnable;

/** Measures the heap that is reachable, by collecting the rest. */
final class Heap {
  private static final long SAMPLE_MILLIS = 25;

  private Heap() {}

  static long live() {
    System.gc();
    long used = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage afterCollection = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP && afterCollection != null) {
        used += afterCollection.getUsed();
      }
    }
    return used;
  }

  /** The most that some work held on top of what was there. Sampling slows the work down. */
  static long peakOf(IORunnable work) throws IOException {
    long before = live();
    AtomicLong peak = new AtomicLong(before);
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    try {
      var unused =
          sampler.scheduleWithFixedDelay(
              () -> peak.accumulateAndGet(live(), Math::max),
              SAMPLE_MILLIS,
              SAMPLE_MILLIS,
              TimeUnit.MILLISECONDS);
      work.run();
    } finally {
      sampler.shutdownNow();
    }
    return peak.get() - before;
  }
}
