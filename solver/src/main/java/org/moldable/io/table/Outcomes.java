package org.moldable.io.table;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.moldable.text.Words;

/** Tells the runs that did not complete, by a table's columns of states and exit codes. */
public final class Outcomes {
  private static final Pattern STATE =
      Pattern.compile("(?:job|task|run|final|exit)?(?:status|state|outcome)(?:code)?");

  /** These may tell of a failure, or hold anything else. */
  private static final Pattern REPORT =
      Pattern.compile("(?:job|task|run|final|exit)?result|verification");

  private static final Pattern REMARK = Pattern.compile("(?:note|comment|remark)s?");
  private static final Pattern SUCCESS =
      Pattern.compile(
          "(?:is)?(?:success|successful|succeeded|ok|passed|completed?|finished|valid|correct|verified)");
  private static final Pattern FAILURE =
      Pattern.compile("(?:is|has)?(?:failed|failure|timedout|killed|aborted|crashed|oom)");
  private static final Pattern CODE =
      Pattern.compile(
          "(?:job|task|run|process|derived)?(?:exit|rc|errno|(?:exit|return|ret|error|err)(?:code|status|value|val))");

  /** These head exit codes only above zeros. */
  private static final Pattern MAYBE_CODE = Pattern.compile("(?:result)?code|return|ret|ec|exited");

  private static final Pattern SIGNAL = Pattern.compile("(?:exit|term|kill)?sig(?:nal)?");
  private static final Pattern SIGNAL_NAME =
      Pattern.compile("(?i)(?:sig)?(?:kill|term|segv|abrt|int|hup|bus|fpe|ill|xcpu)(?:ed)?\\b.*");
  private static final Pattern SIGNAL_NUMBER = Pattern.compile("(?:[1-9]|[1-5]\\d)(?:\\.0)?");

  private static final Pattern BAD_STATE =
      Pattern.compile(
          "(?i)(?!(?:no|0|without)[ _])(?:.*[ _])?(?:fail|err|cancel|kill|abort|crash|time[d_ -]*out|time[_ ]?limit|oom|out[_ ]?of[_ ]?mem|preempt|evict|interrupt|segfault|segmentation|sig(?:segv|kill|term|abrt)|reject|skip|running|dnf|deadline|incomplete|unfinished|unsuccess|invalid|stopped|not[ _](?:ok|complete|finished)|fehl|abgebrochen).*|tle|nok|ko|[✗✘❌].*|(?-i:[\\w.]*(?<!No)(?:Error|Exception)\\b.*)");

  private static final Predicate<String> IS_SUCCESS =
      Pattern.compile("(?i)ok|success(?:ful)?|succeeded|completed?|done|finished|pass(?:ed)?")
          .asMatchPredicate();

  static final Predicate<String> SAYS_BAD = BAD_STATE.asMatchPredicate();
  static final Predicate<String> SAYS_NO =
      Pattern.compile("(?i)0(?:\\.0)?|false|no|n|nein|falsch").asMatchPredicate();
  static final Predicate<String> SAYS_YES =
      Pattern.compile("(?i)true|yes|y|ja|wahr").asMatchPredicate();
  static final Predicate<String> IS_ZERO = Pattern.compile("0(?:[.:]0)?").asMatchPredicate();
  static final Predicate<String> IS_OTHER_NUMBER =
      Pattern.compile("-?[1-9].*|0:[1-9]\\d*").asMatchPredicate();

  /** How much of a cell's first line tells the outcome. */
  private static final int LONGEST = 200;

  private final Table table;
  private final Map<Integer, Predicate<String>> tests = new LinkedHashMap<>();

  /** Looks among the columns that are not used for something else. */
  public Outcomes(Table table, List<Integer> used) {
    this.table = table;
    for (int column : table.others(used)) {
      String key = Header.key(table.header().text(column));
      if (CODE.matcher(key).matches()) {
        tests.put(column, Outcomes::isBadExit);
      } else if (MAYBE_CODE.matcher(key).matches() && table.mostly(column, IS_ZERO)) {
        tests.put(column, Outcomes::isBadExit);
      } else if (SIGNAL.matcher(key).matches()) {
        addIfSeen(column, bySignal(column));
      } else if (STATE.matcher(key).matches()
          || (key.equals("st") && table.values(column).contains("CD"))) {
        tests.put(
            column,
            table
                .chosenStates()
                .map(Predicate::negate)
                .orElseGet(() -> new StateColumn(table, column)::isFailure));
      } else if (SUCCESS.matcher(key).matches()) {
        tests.put(column, SAYS_NO.or(SAYS_BAD).or("F"::equalsIgnoreCase));
      } else if (FAILURE.matcher(key).matches()) {
        tests.put(column, SAYS_YES.or(IS_OTHER_NUMBER).or("T"::equalsIgnoreCase));
      } else if (key.equals("timeout")) {
        addIfSeen(column, SAYS_YES);
      } else if (key.equals("error")) {
        // A number there may be a measurement's error.
        addIfSeen(column, SAYS_BAD.or(SAYS_YES));
      } else if (REPORT.matcher(key).matches()) {
        addIfSeen(column, SAYS_BAD);
      } else if (REMARK.matcher(key).matches()) {
        addIfSeen(column, TimeCells::saysFailed);
      } else if (holdsOutcomes(column)) {
        addIfSeen(column, SAYS_BAD);
      }
    }
  }

  /** Words of success and failure need no known heading, unless they stand where names would. */
  private boolean holdsOutcomes(int column) {
    return column > 0
        && table.header().get(column).role() == Heading.Role.OTHER
        && table.values(column).stream().anyMatch(IS_SUCCESS)
        && table.mostly(column, cell -> IS_SUCCESS.or(SAYS_BAD).test(opening(cell)));
  }

  static boolean isBadExit(String cell) {
    return IS_OTHER_NUMBER.test(cell) || SAYS_BAD.test(cell) || SIGNAL_NAME.matcher(cell).matches();
  }

  /** Numbers are signals where some run has none. Elsewhere they may be a program's input. */
  private Predicate<String> bySignal(int column) {
    Predicate<String> none =
        IS_ZERO
            .or(cell -> cell.isEmpty() || cell.equalsIgnoreCase("none"))
            .or(TimeCells::isPlaceholder);
    Predicate<String> named = SIGNAL_NAME.asMatchPredicate();
    Predicate<String> signal = named.or(SIGNAL_NUMBER.asMatchPredicate());
    List<String> cells = table.sample().stream().map(row -> row.cell(column)).toList();
    return cells.stream().anyMatch(none) && cells.stream().allMatch(none.or(signal))
        ? signal
        : named;
  }

  /** Takes a column that need not tell of outcomes, unless the sample shows that it does not. */
  private void addIfSeen(int column, Predicate<String> failed) {
    if (!table.isSampledWhole()
        || table.values(column).stream().map(Outcomes::opening).anyMatch(failed)) {
      tests.put(column, failed);
    }
  }

  /** Returns the part of a cell that tells the outcome, without a stack trace. */
  static String opening(String cell) {
    int end = cell.indexOf('\n');
    String line = cell.substring(0, Math.min(LONGEST, end < 0 ? cell.length() : end));
    return Normalizer.normalize(line, Normalizer.Form.NFKC).strip();
  }

  /** Tells a heading of free remarks. */
  static boolean namesRemarks(String heading) {
    return REMARK.matcher(Header.key(heading)).matches();
  }

  public Set<Integer> columns() {
    return tests.keySet();
  }

  /** Returns why a row is no measurement, if it is none. */
  public Optional<String> failure(Row row) {
    for (Map.Entry<Integer, Predicate<String>> test : tests.entrySet()) {
      String cell = opening(row.cell(test.getKey()));
      if (!cell.isEmpty() && test.getValue().test(cell)) {
        return Optional.of(
            "with " + table.columns().quote(test.getKey()) + " " + Words.quote(cell));
      }
    }
    return Optional.empty();
  }
}
