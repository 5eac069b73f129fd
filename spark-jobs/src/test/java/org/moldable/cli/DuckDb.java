package org.moldable.cli;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads studies as an outsider would: with DuckDB, given only a glob. */
final class DuckDb {
  private DuckDb() {}

  /** Runs a statement in which RESULTS and RUNS stand for globs, and returns comma-joined rows. */
  static List<String> query(Path study, String sql) {
    String statement =
        sql.replace("RESULTS", "'" + study + "/results/*.parquet'")
            .replace("RUNS", "'" + study + "/runs/*.parquet'");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement query = connection.createStatement()) {
      List<String> rows = new ArrayList<>();
      if (query.execute(statement)) {
        try (ResultSet result = query.getResultSet()) {
          while (result.next()) {
            List<String> cells = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
              cells.add(result.getString(column));
            }
            rows.add(String.join(",", cells));
          }
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new AssertionError(statement, e);
    }
  }

  /** Returns all rows, sorted, without the columns that may differ between two runs. */
  static List<String> rows(Path study) {
    return query(study, "SELECT * EXCLUDE (solve_ms, cpu_ms, run_id) FROM RESULTS ORDER BY ALL");
  }
}
