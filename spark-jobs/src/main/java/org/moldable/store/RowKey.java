package org.moldable.store;

import java.io.Serializable;
import org.apache.parquet.example.data.Group;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The columns that say which run of an algorithm a row is about. A file has no seed. */
public record RowKey(
    String family,
    String params,
    int jobs,
    int machines,
    @Nullable Long seed,
    long replicate,
    String algorithm,
    double epsilon)
    implements Serializable {

  /** The columns that {@link #of(Row)} expects first, in this order. */
  public static final String COLUMNS =
      "family, params, jobs, machines, seed, replicate, algorithm, epsilon";

  /** Reads the key from a row that starts with {@link #COLUMNS}. */
  public static RowKey of(Row row) {
    return new RowKey(
        row.getString(0),
        row.getString(1),
        row.getInt(2),
        row.getInt(3),
        row.isNullAt(4) ? null : row.getLong(4),
        row.getLong(5),
        row.getString(6),
        row.getDouble(7));
  }

  static RowKey of(Group row) {
    return new RowKey(
        row.getString("family", 0),
        row.getString("params", 0),
        row.getInteger("jobs", 0),
        row.getInteger("machines", 0),
        row.getFieldRepetitionCount("seed") == 0 ? null : row.getLong("seed", 0),
        row.getLong("replicate", 0),
        row.getString("algorithm", 0),
        row.getDouble("epsilon", 0));
  }

  void addTo(Group row) {
    row.append("family", family)
        .append("params", params)
        .append("jobs", jobs)
        .append("machines", machines)
        .append("replicate", replicate)
        .append("algorithm", algorithm)
        .append("epsilon", epsilon);
    if (seed != null) {
      row.add("seed", seed.longValue());
    }
  }
}
