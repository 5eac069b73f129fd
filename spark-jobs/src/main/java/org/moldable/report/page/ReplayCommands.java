package org.moldable.report.page;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.moldable.report.data.ReportedRow;
import org.moldable.report.data.ReportedRun;
import org.moldable.report.data.RowKind;
import org.moldable.text.Assignments;
import org.moldable.text.Words;

/** Writes the commands that replay rows, each with what the row's own run needed. */
final class ReplayCommands {
  private static final Pattern PLAIN_WORD =
      Pattern.compile("[A-Za-z0-9_@%+:,./-][A-Za-z0-9_@%+:,./=-]*");

  private final Provenance provenance;
  private final Map<String, String> jarsByRun = new HashMap<>();
  private final Map<String, Set<String>> programsByRun = new HashMap<>();

  ReplayCommands(Provenance provenance) {
    this.provenance = provenance;
    for (ReportedRun run : provenance.runs()) {
      // A folder of classes was on the run's own class path, and --jars takes none.
      List<String> jars =
          Arrays.stream(run.jars().split(",", -1))
              .filter(jar -> !jar.isEmpty() && !new File(jar).isDirectory())
              .toList();
      jarsByRun.put(run.id(), String.join(",", jars));
      programsByRun.put(run.id(), programs(run.conf()));
    }
  }

  /** Returns the names of a conf's outside programs. Read as JSON, it can include no other file. */
  private static Set<String> programs(String conf) {
    Set<String> names = new HashSet<>();
    try {
      ConfigValue entries =
          ConfigFactory.parseString(
                  conf, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON))
              .getValue("algorithms");
      for (Object entry : entries instanceof List<?> list ? list : List.of(entries)) {
        if (entry instanceof ConfigObject object && object.containsKey("command")) {
          names.add(object.toConfig().getString("name"));
        }
      }
      return names;
    } catch (ConfigException e) {
      return names; // Without the flag, replay says that it needs it.
    }
  }

  String command(ReportedRow row) {
    RowKind kind = row.kind();
    String algorithm = kind.variant().algorithm();
    if (kind.replaced()) {
      return "# " + Words.printable(row.instance()) + " has since been run again";
    }
    String folder = provenance.folders().get(kind.study());
    List<String> words = new ArrayList<>(List.of(provenance.launcher(), "replay"));
    words.addAll(List.of(folder.startsWith("-") ? "./" + folder : folder, row.instance()));
    words.addAll(List.of("--algorithm", algorithm));
    Assignments.parse(kind.storedSettings())
        .forEach((name, value) -> words.addAll(List.of("--set", name + "=" + value)));
    words.addAll(
        List.of(
            "--epsilon", BigDecimal.valueOf(kind.epsilon()).stripTrailingZeros().toPlainString()));
    words.addAll(List.of("--repetition", Integer.toString(row.repetition())));
    String jars =
        provenance.jars().isEmpty() ? jarsByRun.getOrDefault(kind.run(), "") : provenance.jars();
    if (!jars.isEmpty()) {
      words.addAll(List.of("--jars", jars));
    }
    if (programsByRun.getOrDefault(kind.run(), Set.of()).contains(algorithm)) {
      words.add("--allow-commands");
    }
    return String.join(" ", words.stream().map(ReplayCommands::shell).toList());
  }

  /** Says what a reader should know before running a command, if anything. */
  void explain(HtmlPage page) {
    List<String> powers = new ArrayList<>();
    if (programsByRun.values().stream().anyMatch(programs -> !programs.isEmpty())) {
      powers.add("--allow-commands starts a program that the study holds");
    }
    if (provenance.jars().isEmpty() && jarsByRun.values().stream().anyMatch(j -> !j.isEmpty())) {
      powers.add("--jars loads the code at a path that the study has recorded");
    }
    if (!powers.isEmpty()) {
      page.paragraph(
          ("In these commands, " + String.join(", and ", powers) + ", with all your rights.")
              + " Run them only if you trust whoever made the study.");
    }
    if (provenance.runs().stream().anyMatch(run -> run.conf().contains("\"time-limit\""))) {
      page.paragraph(
          "A row with a time limit may come out differently, and replay then exits with 1.");
    }
  }

  /** Quotes one word for a POSIX shell. */
  private static String shell(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
