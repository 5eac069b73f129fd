package org.moldable.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.moldable.experiment.Point;
import org.moldable.experiment.Variant;
import org.moldable.store.Outcome;
import org.moldable.store.RowKey;

/** Makes the rows of some batches, in order, until they or the time run out. Used once. */
final class Sweep {
  /** Where rows go. */
  @FunctionalInterface
  interface Sink {
    void write(String instanceId, RowKey key, Outcome outcome) throws IOException;
  }

  private final Laboratory lab;
  private final List<Batch> batches;
  private final Sink sink;
  private final Watchdog watchdog;

  // The place of the next row, which outlives a thread that the watchdog gives up.
  private int batch;
  private int instance;
  private int variant;
  private @Nullable Trial trial;

  Sweep(Laboratory lab, List<Batch> batches, Sink sink, BooleanSupplier cancelled) {
    this.lab = lab;
    this.batches = batches;
    this.sink = sink;
    watchdog = new Watchdog(cancelled, thread -> {});
  }

  /** Makes one row at least, starts none after so many seconds, and returns what is left. */
  List<Batch> run(double seconds) throws IOException {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    watchdog.supervise(
        () -> {
          do {
            makeRow();
          } while (batch < batches.size() && System.nanoTime() - end < 0);
        });
    return rest();
  }

  private void makeRow() throws IOException {
    Batch current = batches.get(batch);
    if (trial == null) {
      trial = new Trial(lab, watchdog, current.point(), (long) current.first() + instance);
      variant = current.variants().nextSetBit(0);
    }
    Variant chosen = lab.variants.get(variant);
    Outcome outcome = trial.run(chosen);
    sink.write(trial.id(), key(trial.point, trial.replicate, chosen), outcome);
    variant = current.variants().nextSetBit(variant + 1);
    if (variant < 0) {
      trial = null;
      if (++instance == current.count()) {
        instance = 0;
        batch++;
      }
    }
  }

  private List<Batch> rest() {
    List<Batch> rest = new ArrayList<>(batches.subList(batch, batches.size()));
    if (!rest.isEmpty()) {
      Batch current = rest.remove(0).skip(instance);
      if (trial != null) {
        rest.add(current.head(1).only(variant, current.variants().length()));
        current = current.skip(1);
      }
      if (current.count() > 0) {
        rest.add(current);
      }
    }
    return rest;
  }

  private static RowKey key(Point point, long replicate, Variant variant) {
    return new RowKey(
        point.family(),
        point.params(),
        point.jobs(),
        point.machines(),
        point.isFile() ? null : point.seed(),
        replicate,
        variant.algorithm(),
        variant.epsilon());
  }

  static Point pointOf(RowKey key) {
    Long seed = key.seed();
    return new Point(
        key.family(), key.params(), key.jobs(), key.machines(), seed == null ? 0 : seed);
  }
}
