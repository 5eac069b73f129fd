package org.moldable.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a cell of a header says about its column. With few exceptions every word must be known, so
 * that {@code Host name}, {@code CPU time} and {@code 8 GB} head extra columns.
 *
 * @param text the cell
 * @param role what the column holds
 * @param rank how surely it does: of two columns for one role, the higher rank wins
 * @param count the machine count of a {@link Role#COUNT} column, and otherwise 0
 * @param words the words in lower case, without any number
 */
record Heading(String text, Role role, int rank, int count, List<String> words) {
  enum Role {
    NAME,
    MACHINES,
    TIME,
    /** The times on one machine count. */
    COUNT,
    /** The unit of each row's times. */
    UNIT,
    OTHER
  }

  /** The ranks of a count: {@code t4}, which might mean anything, {@code 4} and {@code 4 cores}. */
  static final int LABELLED = 1;

  static final int PLAIN = 2;
  static final int WORDED = 3;

  private static final Set<String> JOB = set("job jobs jobname auftrag");
  private static final Set<String> TASK = set("task tasks taskname name names aufgabe tâche tarea");
  private static final Set<String> WORK =
      set("app application workload program benchmark step stage test kernel query label process");
  private static final Set<String> ID = set("id jobid taskid no nr number raw");
  private static final Set<String> MACHINE =
      set(
          "machine core cpu vcpu processor proc process node worker thread executor instance gpu rank slot server host maschine kern prozessor");
  private static final Set<String> MACHINES =
      set(
          "processes parallelism scaleout np maschinen kerne knoten prozessoren rechner cœurs coeurs");
  private static final Set<String> HOW_MANY =
      set("number of num no nb nr count used allocated alloc anzahl");
  private static final Set<String> LETTER = set("m k p n x v");
  private static final Set<String> RUN_TIME =
      set("runtime duration elapsed walltime wallclock exectime laufzeit dauer durée");
  private static final Set<String> TIME = set("time times t zeit temps tiempo");
  private static final Set<String> ABOUT_TIME =
      set(
          "run running execution exec processing wall clock real measured total mean median avg average raw job task in on with at for hh mm ss");

  private static final Pattern TOKEN =
      Pattern.compile("[1-9]\\d{0,2}(?:[,. ]\\d{3})+(?!\\d)|\\d+(?:[.,]\\d+)?|[\\p{L}\\p{M}]+");
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern THOUSANDS = Pattern.compile("\\d ?[kKmM]\\b");
  private static final int LONGEST = 100;

  private static Set<String> set(String words) {
    return Set.of(words.split(" "));
  }

  static Heading of(String text) {
    double plain = Numbers.parse(text);
    if (Numbers.isMachineCount(plain) && !DecimalMark.isAmbiguous(text)) {
      return new Heading(text, Role.COUNT, PLAIN, (int) plain, List.of());
    }
    if (text.length() > LONGEST || plain <= 0) {
      return new Heading(text, Role.OTHER, 0, 0, List.of());
    }
    String normal = Normalizer.normalize(text, Normalizer.Form.NFKC);
    Heading asWritten = of(text, normal);
    return asWritten.role != Role.OTHER
        ? asWritten
        : of(text, CAMEL.matcher(normal).replaceAll(" "));
  }

  private static Heading of(String text, String normal) {
    List<String> words = new ArrayList<>();
    List<Double> numbers = new ArrayList<>();
    Matcher token = TOKEN.matcher(normal.toLowerCase(Locale.ROOT));
    while (token.find()) {
      if (Character.isDigit(token.group().charAt(0))) {
        numbers.add(DecimalMark.count(token.group()));
      } else {
        words.add(token.group());
      }
    }
    if (numbers.size() == 1 && Numbers.isMachineCount(numbers.get(0))) {
      int rank = countRank(words, normal);
      return new Heading(
          text,
          rank > 0 ? Role.COUNT : Role.OTHER,
          rank,
          rank > 0 ? numbers.get(0).intValue() : 0,
          words);
    }
    if (numbers.isEmpty() && !words.isEmpty()) {
      int[] ranks = {
        nameRank(words),
        machinesRank(words),
        timeRank(words),
        set("unit units einheit").contains(words.get(words.size() - 1)) ? 1 : 0
      };
      Role[] roles = {Role.NAME, Role.MACHINES, Role.TIME, Role.UNIT};
      for (int i = 0; i < ranks.length; i++) {
        if (ranks[i] > 0) {
          return new Heading(text, roles[i], ranks[i], 0, words);
        }
      }
    }
    return new Heading(text, Role.OTHER, 0, 0, words);
  }

  /** A name beats an id, which often numbers the rows. */
  private static int nameRank(List<String> words) {
    int rank = 1;
    for (String word : words) {
      int own = JOB.contains(word) ? 7 : TASK.contains(word) ? 6 : WORK.contains(word) ? 5 : 0;
      if (own == 0 && !ID.contains(word)) {
        return 0;
      }
      rank = Math.max(rank, own);
    }
    return rank > 1 && words.stream().anyMatch(ID::contains) ? rank - 3 : rank;
  }

  /** A singular such as {@code Host} more often names a machine than it counts them. */
  private static int machinesRank(List<String> words) {
    if (!words.stream().allMatch(w -> isMachine(w) || HOW_MANY.contains(w) || LETTER.contains(w))) {
      return 0;
    }
    if (words.stream().noneMatch(Heading::isMachine)) {
      return words.size() == 1 && LETTER.contains(words.get(0)) ? 1 : 0;
    }
    if (words.contains("machines")) {
      return 3;
    }
    return words.stream().anyMatch(w -> w.equals("count") || (isMachine(w) && !MACHINE.contains(w)))
        ? 2
        : 1;
  }

  private static int timeRank(List<String> words) {
    if (!words.stream().allMatch(Heading::isOfTime)) {
      return words.stream().anyMatch(RUN_TIME::contains) ? 1 : 0;
    }
    if (words.stream().noneMatch(w -> TIME.contains(w) || RUN_TIME.contains(w))) {
      return words.stream().anyMatch(w -> w.length() > 3 && Unit.named(w) != null)
              || set("s sec ms").containsAll(words)
          ? 1
          : 0;
    }
    return words.stream().anyMatch(set("total mean median avg average")::contains) ? 2 : 3;
  }

  private static int countRank(List<String> words, String normal) {
    if (THOUSANDS.matcher(normal).find()) {
      return 0;
    }
    if (!words.stream()
        .allMatch(w -> isMachine(w) || isOfTime(w) || LETTER.contains(w) || HOW_MANY.contains(w))) {
      // Machines have more names than any list holds: 4 pods, 4 núcleos.
      return normal.matches("\\d+ \\p{L}{3,}") ? LABELLED : 0;
    }
    if (words.stream().anyMatch(Heading::isMachine)) {
      return WORDED;
    }
    if (normal.matches("[\\d,. ]+([(\\[].*)?")) {
      return PLAIN;
    }
    boolean ofMachines =
        words.stream()
            .anyMatch(w -> LETTER.contains(w) || TIME.contains(w) || RUN_TIME.contains(w));
    return ofMachines ? LABELLED : 0;
  }

  private static boolean isMachine(String word) {
    if (MACHINE.contains(word) || MACHINES.contains(word)) {
      return true;
    }
    for (String prefix : List.of("", "n", "num", "alloc")) {
      if (word.length() > prefix.length()
          && word.startsWith(prefix)
          && word.endsWith("s")
          && MACHINE.contains(word.substring(prefix.length(), word.length() - 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOfTime(String word) {
    return TIME.contains(word)
        || RUN_TIME.contains(word)
        || ABOUT_TIME.contains(word)
        || Unit.named(word) != null;
  }

  /** Returns the unit of the column's plain numbers. */
  Optional<Unit> unit() {
    if (words.contains("mm")) {
      return Optional.empty();
    }
    return units().reduce((first, last) -> last);
  }

  /** Returns the unit of the first part of a time like {@code 1:30}, if the heading tells it. */
  Optional<Unit> clockUnit() {
    if (words.contains("mm")) {
      return Optional.of(words.contains("ss") ? Unit.MINUTES : Unit.HOURS);
    }
    return units().findFirst().map(unit -> unit == Unit.HOURS ? unit : Unit.MINUTES);
  }

  /** An {@code m} may mean machines. */
  private Stream<Unit> units() {
    return words.stream().filter(w -> !w.equals("m")).map(Unit::named).filter(Objects::nonNull);
  }
}
