package org.moldable.io.input;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moldable.text.Words;

/**
 * What the user says about a table.
 *
 * @param named the columns as the user wrote them, by their purpose
 * @param unit the unit of the times
 * @param sheet which of a file's tables to read
 * @param completed the states of the runs that count, or none if the file is to tell
 */
public record TableChoices(
    Map<Purpose, List<String>> named,
    @Nullable Unit unit,
    @Nullable String sheet,
    List<String> completed)
    implements Serializable {
  public static final TableChoices NONE = new TableChoices(Map.of(), null, null, List.of());

  /** What a column can be named for. */
  public enum Purpose {
    JOB,
    MACHINES,
    TIME,
    IGNORE;

    /** Returns the option as the command line spells it. */
    public String option() {
      return "--" + name().toLowerCase(Locale.ROOT) + "-column";
    }

    /** Returns the option with a value, quoted so that a shell takes it as it is. */
    public String option(String column) {
      return option() + (column.startsWith("-") ? "=" : " ") + quoted(column);
    }
  }

  /** Quotes the value of an option for a shell, if it needs that. */
  public static String quoted(String value) {
    return value.matches("[\\p{L}\\p{N}_%./:+-]+")
        ? value
        : "'" + Words.printable(value).replace("'", "'\\''") + "'";
  }

  public List<String> columns(Purpose purpose) {
    return named.getOrDefault(purpose, List.of());
  }

  public TableChoices withColumns(Purpose purpose, List<String> columns) {
    Map<Purpose, List<String>> all = new EnumMap<>(Purpose.class);
    all.putAll(named);
    all.put(purpose, List.copyOf(columns));
    all.values().removeIf(List::isEmpty);
    return new TableChoices(all, unit, sheet, completed);
  }

  public TableChoices withUnit(Unit unit) {
    return new TableChoices(named, unit, sheet, completed);
  }

  public TableChoices withSheet(@Nullable String sheet) {
    return new TableChoices(named, unit, sheet, completed);
  }

  public TableChoices withCompleted(List<String> states) {
    return new TableChoices(named, unit, sheet, List.copyOf(states));
  }

  /** Tells whether the user counts the runs in a state. A spreadsheet may write 1 as 1.0. */
  public boolean counts(String state) {
    return completed.stream()
        .anyMatch(own -> own.equalsIgnoreCase(state) || Numbers.parse(own) == Numbers.parse(state));
  }
}
