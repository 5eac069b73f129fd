package org.moldable.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.model.Instance;

/**
 * The work of {@code conf/million.conf} on a plain thread for each core, without Spark and without
 * storing anything. The argument is the number of instances.
 */
public final class PlainThreads {
  private PlainThreads() {}

  public static void main(String[] args) throws InterruptedException {
    long count = args.length > 0 ? Long.parseLong(args[0]) : 1_000_000;
    Samples uniform = new Samples("uniform");
    Algorithm algorithm = Algorithms.named("jansen-ohnesorge");
    AtomicLong next = new AtomicLong();
    AtomicLong done = new AtomicLong();
    List<Thread> threads = new ArrayList<>();
    long start = System.nanoTime();
    for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
      Thread thread =
          new Thread(
              () -> {
                for (long index = next.getAndIncrement();
                    index < count;
                    index = next.getAndIncrement()) {
                  Instance instance = uniform.instance(1000, 1000, index);
                  Samples.verified(instance, algorithm.solve(instance));
                  done.incrementAndGet();
                }
              });
      thread.start();
      threads.add(thread);
    }
    for (Thread thread : threads) {
      thread.join();
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    System.out.printf(
        "%d instances in %.1f s: %.0f a second%n",
        done.get(), seconds, (double) done.get() / seconds);
  }
}
