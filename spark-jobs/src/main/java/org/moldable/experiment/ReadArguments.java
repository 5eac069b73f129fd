package org.moldable.experiment;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.moldable.io.ReadOptions;
import org.moldable.text.Words;

/**
 * The keys of an entry that say how its files are read, as the texts that a plan stores. They are
 * part of an instance's identity, so a key that is not given is not stored. The items of a list are
 * stored as {@code job-column}, {@code job-column-2} and so on.
 */
final class ReadArguments {
  static final String MACHINES = "machines";
  static final String STRICT = "strict";
  private static final List<String> SINGLE =
      List.of("speedup", "decimal", "encoding", "machines-column", "time-unit", "sheet");
  private static final List<String> LISTS =
      List.of("job-column", "time-column", "ignore-column", "completed");

  static final List<String> KEYS = Stream.concat(SINGLE.stream(), LISTS.stream()).toList();

  private ReadArguments() {}

  static Map<String, String> of(ConfValue entry) {
    Map<String, String> arguments = new TreeMap<>();
    for (String key : SINGLE) {
      entry.find(key).ifPresent(given -> arguments.put(key, checked(given)));
    }
    for (String key : LISTS) {
      List<ConfValue> items = entry.find(key).map(ConfValue::items).orElse(List.of());
      for (int i = 0; i < items.size(); i++) {
        arguments.put(itemKey(key, i), items.get(i).text());
      }
    }
    return arguments;
  }

  static ReadOptions options(Map<String, String> arguments) {
    ReadOptions options =
        ReadOptions.defaults()
            .withJobColumns(items(arguments, "job-column"))
            .withTimeColumns(items(arguments, "time-column"))
            .withIgnoredColumns(items(arguments, "ignore-column"))
            .withCompletedStates(items(arguments, "completed"));
    for (Map.Entry<String, String> argument : arguments.entrySet()) {
      String text = argument.getValue();
      options =
          switch (argument.getKey()) {
            case "speedup" -> options.withSpeedup(text);
            case "decimal" -> options.withDecimalMark(decimalMark(text));
            case "encoding" -> options.withEncoding(charset(text));
            case "machines-column" -> options.withMachinesColumn(text);
            case "time-unit" -> options.withTimeUnit(text);
            case "sheet" -> options.withSheet(text);
            default -> options;
          };
    }
    return options;
  }

  private static String itemKey(String key, int index) {
    return index == 0 ? key : key + "-" + (index + 1);
  }

  private static List<String> items(Map<String, String> arguments, String key) {
    List<String> items = new ArrayList<>();
    for (String item = arguments.get(key);
        item != null;
        item = arguments.get(itemKey(key, items.size()))) {
      items.add(item);
    }
    return items;
  }

  private static String checked(ConfValue option) {
    option.check(() -> options(Map.of(option.key(), option.text())));
    return option.text();
  }

  private static char decimalMark(String text) {
    return switch (text) {
      case "point" -> '.';
      case "comma" -> ',';
      default -> throw new IllegalArgumentException("decimal must be point or comma");
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("unknown encoding " + Words.quote(name), e);
    }
  }

  /** As {@link #options}, for arguments that may have {@code machines} and {@code strict} too. */
  static ReadOptions allOptions(Map<String, String> arguments) {
    Map<String, String> others = new TreeMap<>(arguments);
    String machines = others.remove(MACHINES);
    boolean strict = others.remove(STRICT) != null;
    ReadOptions options = options(others).withStrict(strict);
    return machines == null ? options : options.withMachines(Integer.parseInt(machines));
  }
}
