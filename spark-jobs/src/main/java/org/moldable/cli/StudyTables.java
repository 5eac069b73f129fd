package org.moldable.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.moldable.run.Coverage;
import org.moldable.store.Status;
import org.moldable.text.Words;

/** What {@code run} and {@code status} tell people about a study, from its views. */
final class StudyTables {
  /** Messages that differ only in their numbers count as one. */
  private static final String MESSAGES =
      """
      SELECT count(*) AS count, algorithm, status, min(instance_id), min_by(message, instance_id)
      FROM results
      WHERE %s
      GROUP BY algorithm, status, regexp_replace(message, '[0-9][0-9.E-]*', '#')
      ORDER BY status = 'not_applicable', count DESC, algorithm, 4
      LIMIT 10
      """;

  private StudyTables() {}

  static void printSummary(SparkSession spark, PrintStream out) {
    List<Row> rows = spark.table("summary").collectAsList();
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("algorithm", "algorithm", "%s"));
    if (rows.stream().map(row -> row.<Double>getAs("epsilon")).distinct().count() > 1) {
      columns.add(new Column("epsilon", "epsilon", "%s"));
    }
    columns.add(new Column("family", "family", "%s"));
    int firstNumber = columns.size();
    columns.add(new Column("count", "count", "%,d"));
    for (String rare : List.of("failed", "not_applicable")) {
      Predicate<Row> occurs = row -> row.<Long>getAs(rare) > 0;
      if (rows.stream().anyMatch(occurs)) {
        columns.add(new Column(rare.replace('_', ' '), rare, "%,d"));
      }
    }
    columns.add(new Column("mean ratio", "mean_ratio", "%.4f"));
    columns.add(new Column("p99 ratio", "p99_ratio", "%.4f"));
    columns.add(new Column("worst ratio", "worst_ratio", "%.4f"));
    columns.add(new Column("median ms", "median_ms", "%,.3f"));
    TextTable.print(
        out,
        columns.stream().map(Column::title).toList(),
        column -> column >= firstNumber,
        rows.stream()
            .map(row -> columns.stream().map(column -> column.cell(row)).toList())
            .iterator());
  }

  private record Column(String title, String name, String format) {
    String cell(Row row) {
      Object value = row.getAs(name);
      return value == null ? "-" : String.format(Locale.ROOT, format, value);
    }
  }

  /** Returns the commonest messages, failures first, each with an instance to replay. */
  static List<String> messages(SparkSession spark, boolean failuresOnly) {
    String condition = failuresOnly ? Status.FAILED_SQL : "status != 'ok'";
    return spark.sql(MESSAGES.formatted(condition)).collectAsList().stream()
        .map(
            row ->
                Words.printable(
                    String.format(
                        Locale.ROOT,
                        "  %,d x %s, %s, as on instance %s: %s",
                        row.getLong(0),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4))))
        .toList();
  }

  static String unplannedNote(Coverage coverage) {
    return coverage.unplanned() == 0
        ? ""
        : String.format(
            Locale.ROOT,
            " The table also keeps %,d rows that the conf no longer asks for.",
            coverage.unplanned());
  }
}
