package org.moldable.io.tool;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.moldable.io.input.Format;
import org.moldable.io.input.InputText;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.ReadSettings;
import org.moldable.io.json.JsonInput;
import org.moldable.io.json.JsonInstance;
import org.moldable.io.table.Row;
import org.moldable.io.table.TableFormat;
import org.moldable.io.table.TableNote;
import org.moldable.model.Instance;

/**
 * hyperfine's JSON export, which is read as the table of its CSV export, without failed runs.
 * Version 1 lists {@code times} and {@code exit_codes}, and version 2 {@code measurements}, both in
 * seconds.
 */
public final class HyperfineJson {
  public static final Format FORMAT = Format.of(HyperfineJson::matches, HyperfineJson::read);

  private static final String WALL_CLOCK = "time_wall_clock";

  private final TableNote note = new TableNote();
  private final Set<String> headings = new LinkedHashSet<>(List.of("command", "median"));
  private final List<Result> results = new ArrayList<>();

  private record Result(int line, Map<String, String> cells) {}

  private HyperfineJson() {}

  private static boolean matches(InputText source) {
    return JsonInstance.isOtherJson(source, "results", "command");
  }

  private static Instance read(InputText source, ReadSettings settings) throws IOException {
    HyperfineJson export = new HyperfineJson();
    List<Row> rows = JsonInput.read(source, export::rows);
    return TableFormat.read(source, settings, rows, Hyperfine.LAYOUT, export.note);
  }

  private List<Row> rows(JsonInput json) throws IOException {
    while (json.nextValue()) {
      json.requireObject("an export of hyperfine");
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        if (key.equals("results")) {
          json.requireList("'results'");
          while (json.nextValue()) {
            result(json);
          }
        } else {
          json.skip();
        }
      }
    }
    List<Row> rows = new ArrayList<>(List.of(new Row(1, List.copyOf(headings))));
    for (Result result : results) {
      List<String> cells =
          headings.stream().map(key -> result.cells().getOrDefault(key, "")).toList();
      BitSet numbers = new BitSet();
      numbers.set(1, cells.size());
      rows.add(new Row(result.line(), cells, numbers));
    }
    return rows;
  }

  private void result(JsonInput json) throws IOException {
    json.requireObject("a result");
    int line = json.line();
    Map<String, String> cells = new LinkedHashMap<>();
    List<String> times = new ArrayList<>();
    List<String> codes = new ArrayList<>();
    String name = null;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "command", "mean", "median", "min", "max", "user", "system", "parameter" ->
            cells.put(key, json.text());
        case "name" -> name = json.isNull() ? null : json.text();
        case "times" -> times.addAll(json.texts());
        case "exit_codes" -> codes.addAll(json.texts());
        case "measurements" -> measurements(json, times, codes);
        case "summary" -> summary(json, cells);
        case "parameters" -> {
          json.requireObject("'parameters'");
          for (String own = json.nextKey(); own != null; own = json.nextKey()) {
            cells.put(Hyperfine.PARAMETER + own, value(json));
          }
        }
        default -> json.skip();
      }
    }
    if (name != null) {
      // The other exports have the name in the command's place.
      cells.put("command", name);
    }
    boolean failed = codes.stream().anyMatch(code -> Numbers.parse(code) != 0);
    double[] good = completed(times, codes);
    if (failed && good.length == 0) {
      note.skip(line, "of commands that always failed");
      return;
    }
    if (failed) {
      note.skip(line, "in part, for runs that failed");
    }
    if (failed || (good.length > 0 && !cells.containsKey("median"))) {
      cells.put("median", Numbers.exact((good[(good.length - 1) / 2] + good[good.length / 2]) / 2));
    }
    headings.addAll(cells.keySet());
    results.add(new Result(line, cells));
  }

  private static void measurements(JsonInput json, List<String> times, List<String> codes)
      throws IOException {
    json.requireList("'measurements'");
    while (json.nextValue()) {
      json.requireObject("a measurement");
      Map<String, String> values = new HashMap<>();
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        values.put(key, value(json));
      }
      if (!values.containsKey(WALL_CLOCK)) {
        throw json.error("the measurement has no '" + WALL_CLOCK + "'");
      }
      times.add(values.get(WALL_CLOCK));
      codes.add(values.getOrDefault("exit_code", "0"));
    }
  }

  private static void summary(JsonInput json, Map<String, String> cells) throws IOException {
    json.requireObject("'summary'");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals(WALL_CLOCK)) {
        Map<String, String> figures = json.textsByKey();
        figures.keySet().retainAll(Set.of("mean", "median", "min", "max"));
        cells.putAll(figures);
      } else {
        json.skip();
      }
    }
  }

  /** Version 2 wraps a quantity or a parameter in an object. */
  private static String value(JsonInput json) throws IOException {
    return json.isObject() ? json.textsByKey().getOrDefault("value", "") : json.text();
  }

  private static double[] completed(List<String> times, List<String> codes) {
    return IntStream.range(0, times.size())
        .filter(i -> codes.isEmpty() || (i < codes.size() && Numbers.parse(codes.get(i)) == 0))
        .mapToDouble(i -> Numbers.parse(times.get(i)))
        .sorted()
        .toArray();
  }
}
