package org.moldable.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.moldable.io.input.Unit;
import org.moldable.io.table.Heading.Role;

/**
 * The words of headings, and how surely they name a role: 0 is not at all. With few exceptions
 * every word must be known, so that {@code Host name}, {@code CPU time} and {@code Run 2} head
 * extra columns.
 */
final class Vocabulary {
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

  /** Words that count machines, but yield to the ones above. */
  private static final Set<String> OTHER_MACHINES =
      set(
          "ntasks nproc nthread ncpu ncore ngpu nprocesses nthr nth concurrency pes hilos hebras nodos núcleos nucleos procesos processi processus processeurs nœuds noeuds потоки потоков 线程 线程数 进程数");

  private static final Set<String> LIBRARY = set("mpi omp openmp");
  private static final Set<String> KIND =
      set("mpi omp openmp req requested compute physical logical active parallel hardware");
  private static final Set<String> BARE_TIME =
      set("mean median avg average best total real wall latency makespan");
  private static final Pattern SPEEDUP =
      Pattern.compile("(?i)(?:parallel |relative )?(?:speed[- _]?up|efficiency)\\W*+(?:x\\W*+)?");
  private static final Set<String> HOW_MANY =
      set("number of num no nb nr count used allocated alloc total anzahl");
  private static final Set<String> LETTER = set("m k p n x v");
  private static final Set<String> RUN_TIME =
      set("runtime realtime duration elapsed walltime wallclock exectime laufzeit dauer durée");
  private static final Set<String> TIME = set("time times t zeit temps tiempo tempo время 时间 耗时");
  private static final Set<String> SUMMARY = set("total mean median avg average");
  private static final Set<String> SHORT_UNIT = set("s sec ms");
  private static final Set<String> UNIT = set("unit units einheit");
  private static final Set<String> ABOUT_TIME =
      set(
          "run running execution exec processing wall clock real measured taken raw job task in on with at for hh mm ss");

  /** The 4 of {@code 4k cores} is no count. */
  private static final Pattern THOUSANDS = Pattern.compile("\\d ?[kKmM]\\b");

  /** The option that tells make and its like how many processes to run. */
  static final String JOBS_OPTION = "(?:(?:make|ninja) )?(?:-j|--jobs)";

  private static final Pattern JOBS = Pattern.compile(JOBS_OPTION + "[ =]?\\d+");

  private Vocabulary() {}

  private static Set<String> set(String words) {
    return Set.of(words.split(" "));
  }

  /** Ranks the words of a heading without a number. */
  static int rank(Role role, List<String> words) {
    return switch (role) {
      case NAME -> nameRank(words);
      case MACHINES -> machinesRank(words);
      case TIME -> timeRank(words);
      case UNIT -> UNIT.contains(words.get(words.size() - 1)) ? 1 : 0;
      case COUNT, OTHER -> 0;
    };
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
      return qualifiedMachinesRank(words);
    }
    if (words.stream().noneMatch(Vocabulary::isMachine)) {
      return words.size() == 1 && LETTER.contains(words.get(0)) ? Heading.HINTED : 0;
    }
    if (words.contains("machines")) {
      return 5;
    }
    return words.stream().anyMatch(w -> w.equals("count") || (isMachine(w) && !MACHINE.contains(w)))
        ? 4
        : Heading.SINGULAR;
  }

  private static int qualifiedMachinesRank(List<String> words) {
    if (words.size() == 1 && LIBRARY.contains(words.get(0))) {
      return Heading.HINTED;
    }
    boolean tasks =
        words.contains("tasks")
            && words.stream()
                .anyMatch(w -> LIBRARY.contains(w) || HOW_MANY.contains(w) || w.equals("n"));
    Predicate<String> counted =
        w ->
            (isMachine(w) && !MACHINE.contains(w))
                || OTHER_MACHINES.contains(w)
                || (tasks && w.equals("tasks"));
    boolean known =
        words.stream()
            .allMatch(
                w ->
                    counted.test(w)
                        || MACHINE.contains(w)
                        || KIND.contains(w)
                        || HOW_MANY.contains(w)
                        || LETTER.contains(w));
    return known && words.stream().anyMatch(counted) ? Heading.QUALIFIED : 0;
  }

  /**
   * Tells what the words alone do not: that {@code %CPU} is a load, and a queue's duration a wait.
   */
  static boolean contradicts(Role role, String text, List<String> words) {
    return switch (role) {
      case MACHINES -> text.contains("%") || text.contains("/");
      case TIME ->
          text.contains("%")
              || (!words.stream().allMatch(Vocabulary::isOfTime)
                  && !Collections.disjoint(
                      Topic.of(text), Set.of(Topic.RATE, Topic.ARRIVAL, Topic.SPREAD)));
      default -> false;
    };
  }

  static boolean namesSpeedup(String name) {
    return SPEEDUP.matcher(name).matches();
  }

  private static int timeRank(List<String> words) {
    boolean bare =
        words.stream().anyMatch(BARE_TIME::contains)
            && words.stream()
                .allMatch(
                    w ->
                        BARE_TIME.contains(w)
                            || (Unit.named(w) != null && w.length() != 3)
                            || w.equals("sec"));
    if (words.equals(List.of("tp"))
        || (words.size() == 2 && TIME.contains(words.get(0)) && words.get(1).matches("[pnk]"))) {
      return Heading.QUALIFIED_TIME;
    }
    int least = bare ? Heading.HINTED : 0;
    if (!words.stream().allMatch(Vocabulary::isOfTime)) {
      return words.stream().anyMatch(RUN_TIME::contains) ? Heading.QUALIFIED_TIME : least;
    }
    if (words.stream().noneMatch(w -> TIME.contains(w) || RUN_TIME.contains(w))) {
      return words.stream().anyMatch(w -> w.length() > 3 && Unit.named(w) != null)
              || SHORT_UNIT.containsAll(words)
          ? Heading.QUALIFIED_TIME
          : least;
    }
    return words.stream().anyMatch(SUMMARY::contains) ? 3 : 4;
  }

  /** Ranks the words around the one number of a heading. */
  static int countRank(List<String> words, String normal) {
    if (JOBS.matcher(normal).matches()) {
      return Heading.WORDED;
    }
    if (THOUSANDS.matcher(normal).find()) {
      return 0;
    }
    if (!words.stream()
        .allMatch(w -> isMachine(w) || isOfTime(w) || LETTER.contains(w) || HOW_MANY.contains(w))) {
      // Machines have more names than any list holds: 4 pods, 4 núcleos.
      return normal.matches("\\d+ \\p{L}{3,}") ? Heading.LABELLED : 0;
    }
    if (words.stream().anyMatch(Vocabulary::isMachine)) {
      return Heading.WORDED;
    }
    if (normal.matches("[\\d,. ]+([(\\[].*)?")) {
      return Heading.PLAIN;
    }
    boolean ofMachines =
        words.stream()
            .anyMatch(w -> LETTER.contains(w) || TIME.contains(w) || RUN_TIME.contains(w));
    return ofMachines ? Heading.LABELLED : 0;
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

  static boolean isOfTime(String word) {
    return TIME.contains(word)
        || RUN_TIME.contains(word)
        || ABOUT_TIME.contains(word)
        || SUMMARY.contains(word)
        || Unit.named(word) != null;
  }
}
