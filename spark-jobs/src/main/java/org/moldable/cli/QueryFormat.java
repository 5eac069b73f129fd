package org.moldable.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.moldable.text.Nearest;
import org.moldable.text.Words;

/** How {@code sql} prints. Rows stream through the driver, a partition at a time. */
enum QueryFormat {
  TABLE,
  CSV,
  JSON;

  static QueryFormat named(String name) {
    List<String> names = Stream.of(values()).map(f -> f.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(Nearest.unknown("format", name, names));
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Runs a query up to its first row, and returns the action that prints it. */
  Runnable start(Dataset<Row> query, PrintStream out) {
    List<StructField> columns = List.of(query.schema().fields());
    List<String> header = List.of(query.columns());
    if (header.isEmpty()) {
      return () -> {};
    }
    if (this == JSON) {
      Column json = functions.to_json(functions.struct("*"), Map.of("ignoreNullFields", "false"));
      Stream<Row> lines = started(query.select(json).toLocalIterator());
      return () -> lines.forEach(line -> out.println(line.getString(0)));
    }
    Stream<Row> rows = started(printable(query).toLocalIterator());
    if (this == CSV) {
      return () -> {
        out.println(csvLine(header));
        rows.forEach(row -> out.println(csvLine(cells(row))));
      };
    }
    return () ->
        TextTable.print(
            out,
            header,
            column -> columns.get(column).dataType() instanceof NumericType,
            rows.map(row -> cells(row).stream().map(QueryFormat::tableCell).toList()).iterator());
  }

  private static <T> Stream<T> started(Iterator<T> rows) {
    Iterable<T> once = () -> rows;
    return rows.hasNext() ? StreamSupport.stream(once.spliterator(), false) : Stream.empty();
  }

  /** Has Spark turn all but numbers into text: times, arrays, maps and the like. */
  private static Dataset<Row> printable(Dataset<Row> query) {
    StructField[] fields = query.schema().fields();
    String[] names = new String[fields.length];
    Column[] columns = new Column[fields.length];
    for (int i = 0; i < fields.length; i++) {
      names[i] = "c" + i;
      Column column = functions.col(names[i]);
      boolean number = fields[i].dataType() instanceof NumericType;
      columns[i] = number ? column : column.cast(DataTypes.StringType);
    }
    return query.toDF(names).select(columns);
  }

  private static List<@Nullable Object> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::get).toList();
  }

  private static String tableCell(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return Words.number(number);
    }
    return value == null ? "NULL" : plain(value);
  }

  private static String plain(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static String csvLine(List<? extends @Nullable Object> cells) {
    return cells.stream().map(QueryFormat::csvCell).collect(Collectors.joining(","));
  }

  /** Quotes only where it must, and keeps a spreadsheet from taking text for a formula. */
  private static String csvCell(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return value == null ? "" : plain(value);
    }
    String safe = Words.inert(text);
    boolean quote = safe.isEmpty() || safe.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
