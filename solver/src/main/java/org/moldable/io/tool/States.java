package org.moldable.io.tool;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Row;
import org.moldable.io.table.Table;
import org.moldable.io.table.Totals;
import org.moldable.text.Words;

/**
 * The states in which a tool's jobs can be. An unknown one is refused, since skipping its row might
 * lose a job.
 *
 * @param completed those of a run that is a measurement
 * @param others the rest
 */
record States(Set<String> completed, Set<String> others) {
  private static final Pattern AFTER_STATE = Pattern.compile("[ .].*");

  static States of(String completed, String others) {
    return new States(Set.of(completed.split(" ")), Set.of(others.split(" ")));
  }

  /** Returns why a row is skipped, if its run did not complete. */
  Optional<String> reasonToSkip(Table table, Row row, int column) {
    String cell = row.cell(column);
    Optional<Predicate<String>> chosen = table.chosenStates();
    if (chosen.isEmpty() && completed.contains(cell)) {
      return Optional.empty();
    }
    if (cell.isEmpty() && Totals.isTotal(row)) {
      return Optional.of(Totals.REASON);
    }
    String state =
        AFTER_STATE
            .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT))
            .replaceFirst("");
    if (chosen.isPresent() && !cell.isEmpty()) {
      return chosen.get().test(cell) || chosen.get().test(state.replace("+", ""))
          ? Optional.empty()
          : Optional.of("in the state " + Words.printable(state));
    }
    // Where a state does not fit its column, sacct ends it with a plus.
    Predicate<String> fits =
        state.endsWith("+") ? known -> known.startsWith(state.replace("+", "")) : state::equals;
    Optional<String> other = others.stream().filter(fits).sorted().findFirst();
    if (other.isPresent() == completed.stream().anyMatch(fits)) {
      throw table
          .source()
          .error(
              row.line(),
              (cell.isEmpty()
                      ? "the row is cut off, or has no state"
                      : "the state "
                          + Words.quote(cell)
                          + " does not tell whether the run completed")
                  + "; give "
                  + (cell.isEmpty() ? "" : "--completed STATE for each state that counts, or ")
                  + table.columns().option(Purpose.IGNORE, column)
                  + " to count every run");
    }
    return other.map(known -> "in the state " + known);
  }
}
