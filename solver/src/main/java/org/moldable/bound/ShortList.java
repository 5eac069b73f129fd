package org.moldable.bound;

/**
 * The entries of a {@link JobChoices} that may soon enter the basis. It keeps its buffers. No loop
 * here goes job by job, since the end of each would be a branch that is hard to predict.
 */
final class ShortList {
  int[] entries = {};
  int size;

  private double[] keyCosts = {};

  /**
   * Lists the entries that cost little more than their job's key, and the key with them. Returns
   * the most by which a key costs more than another entry.
   *
   * @param near how much more, as a share of the key's cost and of a bin
   */
  double renew(JobChoices menu, double[] prices, int[] keys, double near) {
    if (entries.length < menu.size()) {
      entries = new int[menu.level.length];
    }
    if (keyCosts.length < keys.length) {
      keyCosts = new double[keys.length];
    }
    for (int job = 0; job < keys.length; job++) {
      keyCosts[job] = menu.cost(keys[job], prices);
    }
    int count = 0;
    for (int entry = 0; entry < menu.size(); entry++) {
      double limit = keyCosts[menu.owner[entry]] * (1 + near) + near;
      entries[count] = entry;
      // The sign bit counts the entry if it is below the limit.
      count += (int) (Double.doubleToRawLongBits(menu.cost(entry, prices) - limit) >>> 63);
    }
    dropLoneKeys(menu, count);
    double saving = 0;
    for (int i = 0; i < size; i++) {
      double less = keyCosts[menu.owner[entries[i]]] - menu.cost(entries[i], prices);
      saving = less > saving ? less : saving;
    }
    return saving;
  }

  /** Of so many entries, keeps those that have a neighbour of the same job. */
  private void dropLoneKeys(JobChoices menu, int count) {
    size = 0;
    int before = -1;
    for (int i = 0; i < count; i++) {
      int job = menu.owner[entries[i]];
      int after = i + 1 < count ? menu.owner[entries[i + 1]] : job + 1;
      entries[size] = entries[i];
      size += (Math.min(job - before, after - job) - 1) >>> 31;
      before = job;
    }
  }
}
