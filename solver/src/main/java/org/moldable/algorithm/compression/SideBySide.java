package org.moldable.algorithm.compression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.NotApplicableException;
import org.moldable.algorithm.dual.DualSearch;
import org.moldable.algorithm.dual.DualSearch.Built;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/**
 * Starts all jobs at once, as both FPTASs do where m ≥ 8n/ε.
 *
 * <p>If a schedule ends within d, then the counts γ((1 + δ)d) fit side by side as soon as m ≥ n(1 +
 * δ)/δ. For on one machine fewer a job takes longer than (1 + δ)d and works no more than in that
 * schedule, so those smaller counts sum to less than m/(1 + δ). Any δ ≥ ε/7 will thus do.
 */
public final class SideBySide {
  private SideBySide() {}

  /** Refuses an instance outside the FPTASs' assumptions, and says which m or ε would do. */
  public static void requireApplicable(Instance instance, double epsilon, String algorithm) {
    DualSearch.requireMonotone(instance, algorithm);
    // In decimals, so that an ε as the user typed it gives the m that the user works out.
    BigDecimal eightN = BigDecimal.valueOf(8L * instance.size());
    BigDecimal typed = BigDecimal.valueOf(epsilon).stripTrailingZeros();
    long needed = eightN.divide(typed, 0, RoundingMode.CEILING).longValueExact();
    if (instance.machines() >= needed) {
      return;
    }
    BigDecimal enough =
        eightN.divide(
            BigDecimal.valueOf(instance.machines()), new MathContext(2, RoundingMode.CEILING));
    throw new NotApplicableException(
        algorithm
            + " needs m >= 8n/epsilon, which is "
            + needed
            + " machines for n = "
            + instance.size()
            + " and epsilon = "
            + typed.toPlainString()
            + ", but m is "
            + instance.machines()
            + (enough.compareTo(BigDecimal.ONE) <= 0
                ? "; epsilon = " + enough.toPlainString() + " would do too"
                : ""));
  }

  /** The dual step: accepts if the jobs fit side by side with these widths. */
  public static @Nullable Supplier<Built> attempt(Instance instance, IntUnaryOperator widthOfJob) {
    int[] widths = new int[instance.size()];
    long total = 0;
    for (int job = 0; job < widths.length; job++) {
      widths[job] = widthOfJob.applyAsInt(job);
      total += widths[job];
    }
    if (total > instance.machines()) {
      return null;
    }
    return () -> {
      Schedule.Builder schedule = Schedule.builder(instance);
      for (int job = 0, first = 0; job < widths.length; first += widths[job++]) {
        schedule.place(job, 0, first, widths[job]);
      }
      return new Built(schedule.build(), "fptas");
    };
  }
}
