package dev.lucenecpi.heap;

import dev.lucenecpi.codec.CpiHeap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.ThreadInterruptedException;
import org.junit.After;

public class BudgetTest extends LuceneTestCase {
  private static final long MB = 1 << 20;

  private final Budget budget = new Budget(() -> 10 * MB);
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @After
  public void stop() throws InterruptedException {
    pool.shutdownNow();
    assertTrue(pool.awaitTermination(1, TimeUnit.MINUTES));
  }

  /** A mistyped property is reported when the capacity is first asked for. */
  public void testALoneReservationAsksForTheCapacity() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    new Budget(asked::incrementAndGet).reserve(MB, Budget.AbortCheck.NEVER).close();
    assertEquals(1, asked.get());
  }

  public void testReservationsNeverPassTheBudgetUnlessAlone() throws Exception {
    List<Callable<Void>> jobs = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      long bytes = (1 + random().nextInt(12)) * MB;
      jobs.add(
          () -> {
            Budget.Reservation mine = budget.reserve(bytes, Budget.AbortCheck.NEVER);
            try (mine) {
              Thread.sleep(1);
              assertTrue(budget.reserved() <= Math.max(bytes, 10 * MB));
            }
            return null;
          });
    }
    for (Future<Void> job : pool.invokeAll(jobs)) {
      job.get();
    }
    assertEquals(0, budget.reserved());
  }

  public void testSmallReservationDoesNotOvertakeALargeOne() throws Exception {
    Budget.Reservation first = budget.reserve(6 * MB, Budget.AbortCheck.NEVER);
    Future<Budget.Reservation> large = waitingFor(10 * MB);
    Future<Budget.Reservation> small = waitingFor(MB);
    first.close();
    Budget.Reservation second = large.get();
    assertEquals(10 * MB, budget.reserved());
    second.close();
    small.get().close();
  }

  public void testWaiterSeesAnAbort() throws IOException {
    Budget.Reservation all = budget.reserve(10 * MB, Budget.AbortCheck.NEVER);
    int[] checks = {0};
    expectThrows(
        MergePolicy.MergeAbortedException.class,
        () ->
            budget.reserve(
                MB,
                () -> {
                  if (++checks[0] == 3) {
                    throw new MergePolicy.MergeAbortedException();
                  }
                }));
    assertNobodyIsLeftWaiting(all);
  }

  public void testWaiterSeesAnInterrupt() throws IOException {
    Budget.Reservation all = budget.reserve(10 * MB, Budget.AbortCheck.NEVER);
    expectThrows(
        ThreadInterruptedException.class,
        () -> budget.reserve(MB, Thread.currentThread()::interrupt));
    assertNobodyIsLeftWaiting(all);
  }

  private void assertNobodyIsLeftWaiting(Budget.Reservation holder) throws IOException {
    holder.close();
    assertEquals(0, budget.reserved());
    budget.reserve(10 * MB, () -> fail("it had to wait")).close();
  }

  /** Returns once another thread is in the queue. */
  private Future<Budget.Reservation> waitingFor(long bytes) throws InterruptedException {
    CountDownLatch waiting = new CountDownLatch(1);
    Future<Budget.Reservation> reservation =
        pool.submit(() -> budget.reserve(bytes, waiting::countDown));
    assertTrue(waiting.await(1, TimeUnit.MINUTES));
    return reservation;
  }

  public void testLeasesAreTakenBackFromTheLargest() {
    Leases leases = new Leases(() -> 100);
    Leases.Lease<String> early = new Leases.Lease<>();
    Leases.Lease<String> late = new Leases.Lease<>();
    assertEquals(100, leases.offer(early));
    leases.keep(early, "early", 90);
    assertEquals(50, leases.offer(late));
    leases.keep(late, "late", 50);
    assertNull(early.get());
    assertEquals("late", late.get());
    assertEquals(50, leases.lent());
    leases.release(late);
    assertEquals(0, leases.lent());
  }

  public void testLimitFromAProperty() {
    String property = "dev.lucenecpi.heap.tested";
    try {
      System.setProperty(property, "3M");
      assertEquals(3 * MB, new Limit(property, 8).bytes());
      System.setProperty(property, "plenty");
      assertEquals(Runtime.getRuntime().maxMemory() / 8, new Limit(property, 8).bytes());
    } finally {
      System.clearProperty(property);
    }
    expectThrows(IllegalArgumentException.class, () -> CpiHeap.setWritingBudget(0));
  }
}
