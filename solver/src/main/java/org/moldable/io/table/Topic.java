package org.moldable.io.table;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a heading or a caption is about, beyond the roles of {@link Vocabulary}. One word suffices,
 * so a topic mostly says what a column must not be taken for.
 */
enum Topic {
  /** More is better. */
  RATE(
      "speed ?ups?|speed|throughput|efficiency|eff|bandwidth|rates?|scaling factor|acceleration|[kmgtp]?flops?|[kmg]?ops|iops|[fqrt]ps|[kmg]bps|m?lups|fom|score|durchsatz|effizienz|beschleunigung|(?:higher|more|larger|bigger) is better|(?:/|per) (?:cpu )?(?:s|sec|second|min|minute|h|hour|day)|%"),
  TIME(
      "times?|timings?|run ?times?|walltime|durations?|elapsed|latency|seconds?|secs?|minutes|hours|[mnuµμ]s|zeit|laufzeit|dauer|(?:lower|less|smaller) is better"),
  SIZE(
      "size|sizes|größe|problem|input|data ?set|matrix|grid|mesh|resolution|elements|particles|points|rows|records|dim|dimension|scale|class|atoms|cells|bodies|unknowns|dofs?|vertices|n[xyz]"),
  /** What was run. */
  SUBJECT(
      "algorithm|algo|method|implementation|impl|model|variant|version|mode|tool|command|cmd|workflow|pipeline|case|testcase|scenario|scene|sample|solver|library|backend|config|configuration|function|operation|executable|script|file|programm|anwendung"),
  /** Numbers the repeats of a measurement, or the rows. */
  RUN(
      "run|runs|rep|reps|repeat|repeats|repetition|repetitions|replicate|trial|trials|iter|iteration|attempt|try|round|seed|index|idx|unnamed|lauf|versuch"),
  /** When a job entered a queue. */
  ARRIVAL("submit|submitted|submission|arrival|arrive|queued|queue|wait|waiting"),
  MOMENT("date|datetime|timestamp|start|started|end|ended|finish|finished|created|day|when|datum"),
  /** Where and for whom a job ran, and remarks on it. */
  CONTEXT(
      "host|hostname|machine|node|nodelist|server|cluster|site|partition|queue|qos|user|username|owner|account|notes?|comments?|remarks?|bemerkung|kommentar|commit|status|state|success|result|correct|valid|ok|exit"),
  /** What else was measured. */
  USAGE(
      "memory|mem|ram|rss|vmem|peak|output|[kmg]i?b|bytes|energy|power|joules|watts?|cost|price|usage|load|util|utilization|errors?|accuracy|loss|residual|checksum|steps|iterations|cycles|misses|count|ratio|factor|imbalance|limit|requested"),
  AVERAGE("mean|median|avg|average|total|sum|best|mittelwert"),
  SPREAD(
      "std|stdev|stddev|sd|dev|deviation|var|variance|err|sem|ci|iqr|max|maximum|minimum|fastest|slowest|p ?(?:25|50|75|90|95|99)|(?<=^ )min"),
  /** A part of a run, or a baseline. */
  PART(
      "cpu|user|sys|system|compute|computation|comp|comm|communication|io|setup|init|read|write|overhead|idle|sync|serial|seq|sequential|parallel|par|baseline|ideal|expected|theoretical|predicted|amdahl");

  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?=[/%])|(?<=[/%])|[^\\p{L}\\p{N}/%]+");

  private final Pattern words;

  Topic(String words) {
    this.words = Pattern.compile("(?<![^ ])(?:" + words + ")(?= )");
  }

  static Set<Topic> of(String text) {
    String spaced =
        " "
            + BREAK
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT)
            + " ";
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    for (Topic topic : values()) {
      if (topic.words.matcher(spaced).find()) {
        topics.add(topic);
      }
    }
    return topics;
  }
}
