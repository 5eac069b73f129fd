package org.moldable.bound;

import java.util.Arrays;

/**
 * The simplex method for the configuration LP, written for its structure so that it takes about a
 * millisecond for a thousand jobs.
 *
 * <p>The dual asks for a price π of each level from 0 to G that maximises the sum of each job's
 * cheapest entry, such that no machine can hold more than 1. It suffices to look at prices with
 * π(a) + π(G − a) = 1 and π(a) + π(b) + π(c) ≤ 1 for a + b + c = G, since these are the maximal
 * dual-feasible functions. So there is a row for each level below G/2 only.
 *
 * <p>Each column is an affine function of π, whose value is its reduced cost. That a job's shares
 * sum to 1 takes no row: one of its entries is its key, and the others enter as differences from
 * the key (Dantzig and Van Slyke, "Generalized upper bounding techniques").
 */
final class PriceSimplex {
  private static final int NO_JOB = -1;
  private static final double IMPROVING = 1e-7;
  private static final double PIVOT = 1e-7;

  /** Fitting the machines after each pivot would mostly be undone by the next. */
  private static final int PIVOTS_BETWEEN_FITS = 50;

  /** The best of so many entries enters. A pivot costs as much as pricing them. */
  private static final int BLOCK = 96;

  /** How much dearer than the key an entry on the first short list may be, and on the others. */
  private static final double FIRST_NEAR = 0.05;

  private static final double NEAR = 0.03;

  /** A job changes its entry only to save this share of a level. The bound loses far less. */
  private static final double WORTHWHILE = 0.125;

  /** A share of a bin, for many jobs where a tick is half as much: finer prices seldom gain one. */
  private static final double WORTHWHILE_AMONG_MANY = 1e-2;

  private static final int MANY_JOBS = 500;

  private final JobChoices menu;
  private final double worthwhile;
  private final int levels;
  private final int rows;
  private final double[] startPrices;
  private final double[] prices;
  private final int[] keys;

  /** The inverse of the basis: for each row, its coefficient at each position of the basis. */
  private final double[][] inverse;

  /** At each position of the basis: the value, and the job and entry unless it is a machine. */
  private final double[] values;

  private final int[] basicJobs;
  private final int[] basicEntries;

  /** The entering column in terms of the basis. */
  private final double[] direction;

  /** For each job in the basis, the share of its key and how fast that falls. */
  private final double[] keyShares;

  private final double[] keyRates;

  private long steps;
  private long mostSteps;

  /** Starts with each job at its cheapest entry under some prices. */
  PriceSimplex(JobChoices menu, double[] startPrices) {
    this.menu = menu;
    this.startPrices = startPrices;
    levels = menu.levels;
    rows = (levels - 1) / 2;
    int n = menu.jobs();
    worthwhile =
        n > MANY_JOBS && menu.unitShare() > WORTHWHILE_AMONG_MANY / 2
            ? WORTHWHILE_AMONG_MANY
            : WORTHWHILE / levels;
    prices = new double[levels + 1];
    keys = new int[n];

    keyShares = new double[n];
    keyRates = new double[n];
    inverse = new double[rows][rows];
    values = new double[rows];
    direction = new double[rows];
    basicJobs = new int[rows];
    basicEntries = new int[rows];
    Arrays.fill(basicJobs, NO_JOB);
    double[] pieces = new double[levels + 1];
    for (int job = 0; job < n; job++) {
      int key = menu.cheapest(job, startPrices);
      keys[job] = key;
      pieces[menu.level[key]] += menu.below[key];
      pieces[menu.level[key] + 1] += menu.above[key];
    }
    prices[levels] = 1;
    prices[levels / 2] = 0.5;
    for (int row = 0; row < rows; row++) {
      int level = row + 1;
      // The small uneven addition keeps the method from stalling on ties.
      double surplus = pieces[level] - pieces[levels - level] + 1e-6 * (1 + (row * 0.618034) % 1);
      // Surplus pieces get machines of their own kind; otherwise the level is free.
      int perMachine = levels / level;
      inverse[row][row] = surplus > 0 ? -1.0 / perMachine : 1;
      values[row] = -surplus * inverse[row][row];
      setPrice(row, surplus > 0 ? 1.0 / perMachine : 0);
    }
  }

  private void setPrice(int row, double price) {
    prices[row + 1] = price;
    prices[levels - row - 1] = 1 - price;
  }

  /**
   * Pivots until the prices are optimal, or about so many steps are spent. Most entries are far too
   * dear to enter soon, so it works through a short list until that is exhausted, then renews it.
   */
  void solve(long effort, ShortList list) {
    mostSteps = effort;
    fitMachines();
    // The prices of the first basis are wild; those to start from know better what will enter.
    list.renew(menu, startPrices, keys, FIRST_NEAR);
    steps += 4L * menu.size();
    enterListed(list);
    while (steps < mostSteps && list.renew(menu, prices, keys, NEAR) > worthwhile) {
      steps += 4L * menu.size();
      enterListed(list);
    }
  }

  /** Goes round the list, block by block, until none of its entries improves. */
  private void enterListed(ShortList list) {
    int pivots = 0;
    for (int from = 0, unchanged = 0; unchanged < list.size && steps < mostSteps; ) {
      int to = Math.min(list.size, from + BLOCK);
      int best = -1;
      double least = -worthwhile;
      for (int i = from; i < to; i++) {
        int entry = list.entries[i];
        double reduced = menu.cost(entry, prices) - menu.cost(keys[menu.owner[entry]], prices);
        if (reduced < least) {
          least = reduced;
          best = entry;
        }
      }
      steps += 4L * (to - from);
      unchanged += to - from;
      from = to == list.size ? 0 : to;
      if (best >= 0) {
        unchanged = 0;
        pivots += enterJob(menu.owner[best], best, least) ? 1 : 0;
      }
      if (pivots == PIVOTS_BETWEEN_FITS || (pivots > 0 && unchanged >= list.size)) {
        fitMachines();
        pivots = 0;
        unchanged = 0;
      }
    }
  }

  /** Enters machines until no three pieces that fill one are worth more than 1. */
  private void fitMachines() {
    while (steps < mostSteps) {
      double most = 1 + IMPROVING;
      int first = -1;
      int second = 0;
      for (int a = 1; 3 * a <= levels; a++) {
        double rest = most - prices[a];
        for (int b = a, c = levels - 2 * a; b <= c; b++, c--) {
          if (prices[b] + prices[c] > rest) {
            rest = prices[b] + prices[c];
            most = rest + prices[a];
            first = a;
            second = b;
          }
        }
      }
      steps += levels * levels / 12;
      boolean negative = 1 - prices[1] > most;
      if (first < 0 && !negative) {
        return;
      }
      do {
        Arrays.fill(direction, 0);
        if (negative) {
          addTerm(1, 1);
        } else {
          addTerm(first, -1);
          addTerm(second, -1);
          addTerm(levels - first - second, -1);
        }
      } while (enter(NO_JOB, 0, negative ? prices[1] : 1 - most) == Move.NEW_KEY
          && steps < mostSteps);
    }
  }

  /** Returns whether the prices changed. */
  private boolean enterJob(int job, int entry, double reduced) {
    Move move;
    do {
      Arrays.fill(direction, 0);
      addTerm(menu.level[entry], menu.below[entry]);
      addTerm(menu.level[entry] + 1, menu.above[entry]);
      addTerm(menu.level[keys[job]], -menu.below[keys[job]]);
      addTerm(menu.level[keys[job]] + 1, -menu.above[keys[job]]);
      move = enter(job, entry, reduced);
    } while (move == Move.NEW_KEY && steps < mostSteps);
    return move == Move.PIVOT;
  }

  /** Adds coefficient · π(level) to the entering column. */
  private void addTerm(int level, double coefficient) {
    int row = Math.min(level, levels - level) - 1;
    if (row < 0 || row >= rows || coefficient == 0) {
      return;
    }
    double factor = 2 * level < levels ? coefficient : -coefficient;
    double[] column = inverse[row];
    for (int i = 0; i < rows; i++) {
      direction[i] += factor * column[i];
    }
  }

  private enum Move {
    /** The column is in the basis, and the prices changed. */
    PIVOT,
    /** The job moved wholly to the entry. */
    FLIP,
    /** A key ran out first and was replaced; the column has yet to enter. */
    NEW_KEY
  }

  private Move enter(int job, int entry, double reduced) {
    steps += 8L * rows;
    double amount = Double.POSITIVE_INFINITY;
    int leaving = -1;
    boolean inBasis = false;
    for (int i = 0; i < rows; i++) {
      if (direction[i] > PIVOT && values[i] < amount * direction[i]) {
        amount = Math.max(0, values[i] / direction[i]);
        leaving = i;
      }
      if (basicJobs[i] != NO_JOB) {
        keyShares[basicJobs[i]] = 1;
        keyRates[basicJobs[i]] = basicJobs[i] == job ? 1 : 0;
        inBasis |= basicJobs[i] == job;
      }
    }
    if (job != NO_JOB && !inBasis && amount >= 1) {
      amount = 1;
      leaving = -1;
    }
    for (int i = 0; i < rows; i++) {
      if (basicJobs[i] != NO_JOB) {
        keyShares[basicJobs[i]] -= values[i];
        keyRates[basicJobs[i]] -= direction[i];
      }
    }
    int exhausted = -1;
    for (int i = 0; i < rows; i++) {
      int other = basicJobs[i];
      if (other != NO_JOB
          && keyRates[other] > PIVOT
          && Math.max(0, keyShares[other]) < (amount - 1e-10) * keyRates[other]) {
        amount = Math.max(0, keyShares[other] / keyRates[other]);
        exhausted = i;
      }
    }
    if (exhausted >= 0) {
      replaceKey(exhausted);
      return Move.NEW_KEY;
    }
    if (Double.isInfinite(amount)) {
      // Only rounding makes this problem look unbounded. The prices so far are still of use.
      mostSteps = 0;
      return Move.PIVOT;
    }
    for (int i = 0; i < rows; i++) {
      values[i] -= amount * direction[i];
    }
    if (leaving < 0) {
      keys[job] = entry;
      return Move.FLIP;
    }
    values[leaving] = amount;
    basicJobs[leaving] = job;
    basicEntries[leaving] = entry;
    pivot(leaving, reduced);
    return Move.PIVOT;
  }

  private void pivot(int position, double reduced) {
    for (int row = 0; row < rows; row++) {
      double[] column = inverse[row];
      double factor = column[position] / direction[position];
      if (Math.abs(factor) > 1e-14) {
        for (int i = 0; i < rows; i++) {
          column[i] -= factor * direction[i];
        }
        column[position] = factor;
        setPrice(row, prices[row + 1] - reduced * factor);
        steps += rows / 4;
      }
    }
  }

  /** Swaps a job's key with its entry at a position of the basis. */
  private void replaceKey(int position) {
    int job = basicJobs[position];
    int key = keys[job];
    keys[job] = basicEntries[position];
    basicEntries[position] = key;
    values[position] = keyShares[job];
    for (int row = 0; row < rows; row++) {
      inverse[row][position] = -inverse[row][position];
    }
    for (int i = 0; i < rows; i++) {
      for (int row = 0; i != position && basicJobs[i] == job && row < rows; row++) {
        inverse[row][position] -= inverse[row][i];
      }
    }
  }

  double[] prices() {
    return prices;
  }

  long steps() {
    return steps;
  }

  /** Returns for each job the entry that has its largest share. */
  int[] entries() {
    int[] entries = keys.clone();
    double[] shares = new double[keys.length];
    Arrays.fill(shares, 1);
    for (int i = 0; i < rows; i++) {
      if (basicJobs[i] != NO_JOB) {
        shares[basicJobs[i]] -= values[i];
      }
    }
    for (int i = 0; i < rows; i++) {
      if (basicJobs[i] != NO_JOB && values[i] > shares[basicJobs[i]]) {
        shares[basicJobs[i]] = values[i];
        entries[basicJobs[i]] = basicEntries[i];
      }
    }
    return entries;
  }
}
