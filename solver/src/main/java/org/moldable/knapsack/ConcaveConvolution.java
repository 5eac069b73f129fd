package org.moldable.knapsack;

/**
 * The (max,+)-convolution of any sequence with a concave one, in linear time.
 *
 * <p>Entry i is the maximum of row i in the matrix any[j] + concave[i − j]. The column of that
 * maximum never moves left from one row to the next, in any submatrix, so the SMAWK algorithm of
 * Aggarwal, Klawe, Moran, Shor and Wilber finds them all.
 */
final class ConcaveConvolution {
  private final double[] concave;
  private final double[] any;
  private final int[] bestColumns;

  /** The columns in play at each depth of the recursion, one list after the other. */
  private final int[] columns;

  /** Prepares for the sequences that the caller will put into {@code any}. */
  ConcaveConvolution(double[] any, double[] concave) {
    this.any = any;
    this.concave = concave;
    bestColumns = new int[any.length];
    columns = new int[3 * any.length];
  }

  /** Convolves the first {@code length} entries, which are finite, for so many rows. */
  void run(int length, int rows) {
    for (int column = 0; column < length; column++) {
      columns[column] = column;
    }
    findMaxima(0, 1, rows, 0, length);
  }

  /** Returns an entry of the last convolution: −∞ where the sequences do not reach. */
  double entry(int row) {
    int column = bestColumns[row];
    return row - column < concave.length ? value(row, column) : Double.NEGATIVE_INFINITY;
  }

  private double value(int row, int column) {
    return any[column] + concave[row - column];
  }

  private boolean prefersRight(int row, int left, int right) {
    return right <= row && (row - left >= concave.length || value(row, right) > value(row, left));
  }

  private void findMaxima(int firstRow, int step, int rows, int from, int to) {
    if (rows == 0) {
      return;
    }
    // Keep at most one column for each row.
    int kept = 0;
    for (int i = from; i < to; i++) {
      while (kept > 0
          && prefersRight(firstRow + (kept - 1) * step, columns[to + kept - 1], columns[i])) {
        kept--;
      }
      if (kept < rows) {
        columns[to + kept++] = columns[i];
      }
    }
    findMaxima(firstRow + step, 2 * step, rows / 2, to, to + kept);
    // Each other row has its maximum between those of its neighbours.
    for (int i = 0, at = to; i < rows; i += 2) {
      int row = firstRow + i * step;
      int last = i + 1 < rows ? bestColumns[row + step] : columns[to + kept - 1];
      int best = columns[at];
      while (columns[at] != last) {
        if (prefersRight(row, best, columns[++at])) {
          best = columns[at];
        }
      }
      bestColumns[row] = best;
    }
  }
}
