package org.moldable.io.table;

import static org.moldable.io.table.Outcomes.IS_OTHER_NUMBER;
import static org.moldable.io.table.Outcomes.IS_ZERO;
import static org.moldable.io.table.Outcomes.SAYS_BAD;
import static org.moldable.io.table.Outcomes.SAYS_NO;
import static org.moldable.io.table.Outcomes.SAYS_YES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.moldable.io.InputException;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.text.Words;

/**
 * A column of states in no known tool's words. What a state means depends on the others, so one
 * that first appears far down is judged with them, as if it had stood on top.
 */
final class StateColumn {
  private static final Predicate<String> SAYS_GOOD =
      Pattern.compile(
              "(?i)(?:ok|succe|complete|done|finished|pass|valid|cached|good|(?:no|without)[ _](?:err|fail)|[✓✔✅]).*")
          .asMatchPredicate()
          .or(SAYS_YES);

  /** Slurm's short codes for a job that has not completed, and E for an error. */
  private static final Predicate<String> IS_BAD_CODE =
      Pattern.compile("(?i)BF|CA|CF|CG|DL|E|F|NF|OOM|PD|PR|R|RQ|ST|TO").asMatchPredicate();

  /** A scheduler's numbered states are few and small, so a larger number is an exit code. */
  private static final int LAST_STATE = 9;

  /** More states than these are free text, which changes no rule. */
  private static final int MOST_STATES = 200;

  private final Columns columns;
  private final int column;
  private final Map<String, Boolean> failures = new LinkedHashMap<>();
  private Predicate<String> rule;

  StateColumn(Table table, int column) {
    this.columns = table.columns();
    this.column = column;
    List<String> states = table.values(column).stream().map(Outcomes::opening).distinct().toList();
    rule = rule(states);
    states.forEach(state -> failures.put(state, rule.test(state)));
  }

  /** Tells the state of a run that did not complete, and refuses one that leaves it open. */
  boolean isFailure(String state) {
    Boolean known = failures.get(state);
    if (known != null) {
      return known;
    }
    if (failures.size() < MOST_STATES) {
      List<String> states = new ArrayList<>(failures.keySet());
      states.add(state);
      rule = rule(states);
      failures.forEach(
          (earlier, failed) -> {
            if (rule.test(earlier) != failed) {
              throw either(earlier, state);
            }
          });
      failures.put(state, rule.test(state));
    }
    return rule.test(state);
  }

  /** Returns the test for failure that some states suggest. */
  private Predicate<String> rule(List<String> states) {
    if (states.stream().anyMatch(IS_ZERO)) {
      if (states.stream().anyMatch(s -> Numbers.parse(s) == 1)
          && states.stream().noneMatch(s -> Numbers.parse(s) > LAST_STATE)) {
        throw unclear("0 and 1 may each mean", "--completed 0 or --completed 1");
      }
      return strictly(IS_ZERO.or(SAYS_GOOD), Outcomes::isBadExit);
    }
    Predicate<String> bad = SAYS_BAD.or(SAYS_NO);
    List<String> open = states.stream().filter(bad.or(TimeCells::isPlaceholder).negate()).toList();
    Predicate<String> good =
        open.stream().anyMatch(SAYS_GOOD)
            ? SAYS_GOOD
            : SAYS_GOOD.or(successCode(open)::equalsIgnoreCase);
    if (states.stream().anyMatch(good)) {
      return strictly(good, bad.or(IS_BAD_CODE));
    }
    // In PBS, F means finished.
    if (open.size() > 1
        && (open.stream().anyMatch("F"::equalsIgnoreCase)
            || open.stream().allMatch(IS_BAD_CODE)
            || open.stream().allMatch(IS_OTHER_NUMBER))) {
      throw either(open.get(0), open.get(1));
    }
    return bad;
  }

  /** Beside a state that says success, one that says neither success nor failure is refused. */
  private Predicate<String> strictly(Predicate<String> good, Predicate<String> bad) {
    return state -> {
      boolean failed = bad.test(state);
      if (!failed && !good.test(state) && !TimeCells.isPlaceholder(state)) {
        throw unclear(Words.quote(state) + " does not say", "--completed STATE for each that does");
      }
      return failed;
    };
  }

  /** S, P and T mean success only beside F: they may also be suspended, pending and timed out. */
  private static String successCode(List<String> states) {
    List<String> codes =
        states.stream().map(s -> s.toUpperCase(Locale.ROOT)).filter(s -> !s.equals("F")).toList();
    if (codes.size() == 1 && codes.get(0).matches("[SPT]")) {
      return codes.get(0);
    }
    return codes.contains("C") && !codes.contains("CD") ? "C" : "CD";
  }

  private InputException either(String one, String other) {
    return unclear(
        Words.quote(one) + " and " + Words.quote(other) + " may each mean",
        "--completed STATE for each that does");
  }

  private InputException unclear(String verdict, String remedy) {
    return columns.error(
        "in the column "
            + columns.quote(column)
            + ", "
            + verdict
            + " that a run completed; give "
            + remedy
            + ", or "
            + columns.option(Purpose.IGNORE, column)
            + " to count every run");
  }
}
