package org.noncross.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void aThreadThatFailsToStartLosesNeitherItemsNorItsSlot() {
    AtomicInteger attempts = new AtomicInteger();
    AtomicInteger items = new AtomicInteger();
    Executor exhausted =
        work -> {
          attempts.incrementAndGet();
          throw new OutOfMemoryError("unable to create native thread");
        };
    int before = Parallel.threads();
    Parallel.setThreads(50);
    try {
      for (int loop = 0; loop < 100; loop++) {
        Parallel.forEach(3, true, item -> items.incrementAndGet(), exhausted);
      }
    } finally {
      Parallel.setThreads(before);
    }
    assertEquals(300, items.get());
    assertEquals(100, attempts.get());
  }
}
