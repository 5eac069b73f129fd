package org.moldable.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.generate.Families;
import org.moldable.generate.Family;
import org.moldable.generate.Parameter;

/** {@code list}: shows the algorithms, and the families with their parameters. */
final class ListCommand implements Command {
  @Override
  public String arguments() {
    return "";
  }

  @Override
  public Options options() {
    return new Options();
  }

  @Override
  public int run(CommandLine line, Terminal terminal) {
    Flags.requireNoArguments(line);
    Map<String, String> algorithms = new LinkedHashMap<>();
    for (Algorithm algorithm : PluginJars.checked(Algorithms::all)) {
      String mark = algorithm.name().equals(Algorithms.DEFAULT) ? "(default) " : "";
      algorithms.put(algorithm.name(), mark + algorithm.description());
    }
    StringBuilder families = new StringBuilder();
    for (Family family : PluginJars.checked(Families::all)) {
      Map<String, String> parameters = new LinkedHashMap<>();
      for (Parameter parameter : family.parameters()) {
        parameters.put(
            "  "
                + parameter.name()
                + parameter.defaultValue().map(value -> "=" + value).orElse(" (required)"),
            parameter.description() + "; " + parameter.allowed());
      }
      families.append(Help.columns(Map.of(family.name(), family.description())));
      families.append(Help.columns(parameters));
    }
    terminal
        .out()
        .print(
            "Algorithms\n"
                + Help.columns(algorithms)
                + "\nFamilies, with the defaults of their parameters\n"
                + families);
    return 0;
  }
}
