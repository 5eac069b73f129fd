package org.moldable.experiment;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValueFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.moldable.io.InputException;
import org.moldable.text.Words;

/** Reads the numbers of a conf file: a value, a list, a range, or a list with ranges in it. */
public final class Quantities {
  private static final int MAX_VALUES = 100_000;
  private static final Duration LONGEST = Duration.ofDays(365);

  private Quantities() {}

  /**
   * Returns the single values that a setting stands for, each with the place where it is written.
   */
  static List<ConfValue> expand(ConfValue setting) {
    return expand(setting, Quantities::number);
  }

  private static List<ConfValue> expand(ConfValue setting, Function<ConfValue, BigDecimal> reader) {
    List<ConfValue> values = new ArrayList<>();
    for (ConfValue item : setting.items()) {
      if (item.isBlock()) {
        addRange(item, reader, values);
      } else {
        values.add(item);
      }
    }
    return values;
  }

  /** Steps in decimal arithmetic, so that 0.1 + 0.2 is 0.3 and the range reaches its end. */
  private static void addRange(
      ConfValue range, Function<ConfValue, BigDecimal> reader, List<ConfValue> values) {
    range.allowOnly(List.of("from", "to", "step", "factor"));
    BigDecimal from = reader.apply(range.require("from", "a range"));
    BigDecimal to = reader.apply(range.require("to", "a range"));
    if (from.compareTo(to) > 0) {
      throw range.error(
          "the range of %s is empty: from = %s is above to = %s"
              .formatted(range.key(), from.toPlainString(), to.toPlainString()));
    }
    UnaryOperator<BigDecimal> next = successor(range, from, reader);
    for (BigDecimal at = from; at.compareTo(to) <= 0; at = next.apply(at)) {
      if (values.size() >= MAX_VALUES) {
        throw range.error(range.key() + " has more than 100,000 values");
      }
      values.add(range.withText(at.stripTrailingZeros().toPlainString()));
    }
  }

  private static UnaryOperator<BigDecimal> successor(
      ConfValue range, BigDecimal from, Function<ConfValue, BigDecimal> reader) {
    Optional<ConfValue> step = range.find("step");
    Optional<ConfValue> factor = range.find("factor");
    if (factor.isEmpty()) {
      BigDecimal size = step.map(reader).orElse(BigDecimal.ONE);
      if (size.signum() <= 0) {
        throw step.orElseThrow().isNot("above 0");
      }
      return at -> at.add(size);
    }
    BigDecimal ratio = number(factor.get());
    if (step.isPresent()) {
      throw range.error("a range has a step or a factor, not both");
    }
    if (ratio.compareTo(BigDecimal.ONE) <= 0 || from.signum() <= 0) {
      throw range.error("a range with a factor needs factor above 1 and from above 0");
    }
    return at -> at.multiply(ratio, MathContext.DECIMAL128);
  }

  static BigDecimal number(ConfValue setting) {
    String text = setting.text().strip().replace("_", "");
    // The pattern also keeps out exponents whose digits would fill the memory.
    if (!text.matches("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?")) {
      throw setting.isNot("a number");
    }
    return new BigDecimal(text);
  }

  /** Returns the distinct whole numbers of a setting. */
  static List<Long> wholes(ConfValue setting, long least, long most) {
    List<Long> wholes = new ArrayList<>();
    for (ConfValue item : expand(setting)) {
      BigDecimal value = number(item);
      if (item.text().matches("[1-9]\\d{0,2}\\.000")) {
        throw item.error(
            "%s = %s may mean %s or %3$s000; write the one that you mean"
                .formatted(item.key(), item.text(), value.toBigInteger()));
      }
      if (value.stripTrailingZeros().scale() > 0
          || value.compareTo(BigDecimal.valueOf(least)) < 0
          || value.compareTo(BigDecimal.valueOf(most)) > 0) {
        throw item.isNot(String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most));
      }
      wholes.add(value.longValue());
    }
    return wholes.stream().distinct().toList();
  }

  /** Returns the distinct whole numbers of a setting, from 1 on. */
  static List<Integer> sizes(ConfValue setting, int most) {
    return wholes(setting, 1, most).stream().map(Long::intValue).toList();
  }

  /** Returns the distinct times of a value, a list or a range. */
  static List<Duration> durations(ConfValue setting) {
    return expand(setting, time -> BigDecimal.valueOf(rounded(time).toNanos(), 9)).stream()
        .map(Quantities::rounded)
        .distinct()
        .toList();
  }

  /** Reads a time limit from outside a conf, or throws an IllegalArgumentException. */
  public static Duration timeLimit(String text) {
    try {
      return rounded(
          new ConfValue(PlannedAlgorithm.TIME_LIMIT, ConfigValueFactory.fromAnyRef(text)));
    } catch (InputException e) {
      throw new IllegalArgumentException(
          "time-limit must be a time such as 500ms or 10s, not " + Words.quote(text), e);
    }
  }

  /** The library reads 4.35s as a nanosecond less, which would show in the settings column. */
  private static Duration rounded(ConfValue time) {
    long micros = (duration(time).toNanos() + 500) / 1000;
    return Duration.ofNanos(Math.max(1, micros) * 1000);
  }

  /** Reads a time such as {@code 500ms} or {@code 2 minutes}. A bare number is in seconds. */
  static Duration duration(ConfValue setting) {
    String text =
        setting.text().strip().replaceFirst("([\\d.])$", "$1s").replaceFirst("mins?$", "m");
    try {
      Duration time = ConfigValueFactory.fromAnyRef(text).atKey("time").getDuration("time");
      if (time.compareTo(Duration.ZERO) > 0 && time.compareTo(LONGEST) <= 0) {
        return time;
      }
    } catch (ConfigException e) {
      throw setting.isNot("a time such as 500ms, 10s, 5m or 2h");
    }
    throw setting.isNot("above 0 and at most a year");
  }
}
