package org.moldable.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.moldable.io.input.InputText;
import org.moldable.io.input.JobList;
import org.moldable.io.input.JobNames;
import org.moldable.io.input.ReadSettings;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** Gathers measurements that come in any order, in 16 bytes each, and makes jobs of them. */
public final class Runs {
  private static final int BLOCK = 1 << 12;
  private static final int NONE = -1;

  /** Measurements in blocks, so that growing copies nothing. */
  private static final class Block {
    final int[] counts = new int[BLOCK];
    final double[] times = new double[BLOCK];

    /** The same job's measurement before this one. */
    final int[] previous = new int[BLOCK];
  }

  /** Sees the runs of each job in the order of their counts, each with its number among all. */
  public interface Visitor {
    void visit(int job, int[] ids, int[] counts, double[] times, int size);
  }

  private final InputText source;
  private final ReadSettings settings;
  private final TableNote note;
  private final JobList jobs;
  private final JobNames names;
  private final List<Block> blocks = new ArrayList<>();

  /** The first spelling of each name that Unicode can spell in several ways. */
  private final Map<String, String> spellings = new HashMap<>();

  private int[] latest = new int[16];
  private int size;
  private int largest;

  public Runs(InputText source, ReadSettings settings, TableNote note) {
    this.source = source;
    this.settings = settings;
    this.note = note;
    jobs = new JobList(source, settings);
    names = jobs.names();
  }

  int size() {
    return names.size();
  }

  String name(int job) {
    return names.get(job);
  }

  int line(int job) {
    return names.line(job);
  }

  void requireAll() {
    jobs.requireAll();
  }

  boolean has(String name, int count) {
    int job = names.find(name);
    for (int i = job < 0 ? NONE : latest[job]; i != NONE; i = previous(i)) {
      if (count(i) == count) {
        return true;
      }
    }
    return false;
  }

  /** Adds a run, unless the heap is full and jobs are only counted. */
  public boolean add(String written, long line, int count, double time) {
    String name = written;
    int job = names.find(name);
    if (job < 0 && jobs.onlyCounts(name, line, this::release)) {
      return false;
    }
    if (job < 0 && !name.chars().allMatch(c -> c < 128)) {
      String normal = Normalizer.normalize(name, Normalizer.Form.NFC);
      name = spellings.computeIfAbsent(normal, key -> written);
      job = names.find(name);
    }
    if (job < 0) {
      job = names.add(name, line);
      latest = job < latest.length ? latest : Arrays.copyOf(latest, 2 * job);
      latest[job] = NONE;
    }
    if (size % BLOCK == 0) {
      blocks.add(new Block());
    }
    Block block = block(size);
    block.counts[size % BLOCK] = count;
    block.times[size % BLOCK] = time;
    block.previous[size % BLOCK] = latest[job];
    latest[job] = size++;
    largest = Math.max(largest, count);
    return true;
  }

  private void release() {
    blocks.clear();
    spellings.clear();
    latest = new int[0];
  }

  /** Makes the jobs, and returns how their times go with the machines. */
  public Trend finish(Visitor visitor) {
    requireAll();

    Trend trend = new Trend();
    long[] order = new long[16];
    for (int job = 0; job < names.size(); job++) {
      int length = 0;
      for (int i = latest[job]; i != NONE; i = previous(i)) {
        order = length < order.length ? order : Arrays.copyOf(order, 2 * length);
        order[length++] = (long) count(i) << 32 | i;
      }
      Arrays.sort(order, 0, length);
      int[] ids = new int[length];
      int[] counts = new int[length];
      double[] times = new double[length];
      for (int i = 0; i < length; i++) {
        ids[i] = (int) order[i];
        counts[i] = count(ids[i]);
        times[i] = block(ids[i]).times[ids[i] % BLOCK];
      }
      visitor.visit(job, ids, counts, times, length);
      trend.add(counts, times, length);
      jobs.add(jobs.measured(counts, times, length));
    }
    return trend;
  }

  /** Returns these runs anew, each of some jobs as a job of its own, with its label in the name. */
  Runs apart(BitSet chosen, IntFunction<String> label) {
    int[] owners = new int[size];
    for (int job = 0; job < names.size(); job++) {
      for (int i = latest[job]; i != NONE; i = previous(i)) {
        owners[i] = job;
      }
    }
    Runs apart = new Runs(source, settings, note);
    for (int i = 0; i < size; i++) {
      int job = owners[i];
      String name = names.get(job) + (chosen.get(job) ? " (" + label.apply(i) + ")" : "");
      apart.add(name, names.line(job), count(i), block(i).times[i % BLOCK]);
    }
    return apart;
  }

  /** Returns the instance after {@link #finish}, and notes the layout that it was read from. */
  public Instance instance(String layout) {
    release();
    jobs.takeMedians().ifPresent(note::add);
    note.write(source, names.size(), layout);
    return jobs.finish(OptionalInt.empty(), largest);
  }

  /** {@code Align} on 1 machine and {@code align} on 2 are more likely one job than two. */
  void checkLookAlikes(String option) {
    long[] byHash = new long[names.size()];
    Arrays.setAll(byHash, job -> (long) fold(names.get(job)).hashCode() << 32 | job);
    Arrays.sort(byHash);
    Map<String, Integer> sameHash = new HashMap<>();
    boolean noted = false;
    for (int i = 1; i < byHash.length; i++) {
      if (byHash[i] >> 32 != byHash[i - 1] >> 32) {
        sameHash = sameHash.isEmpty() ? sameHash : new HashMap<>();
        continue;
      }
      sameHash.put(fold(names.get((int) byHash[i - 1])), (int) byHash[i - 1]);
      int job = (int) byHash[i];
      Integer other = sameHash.get(fold(names.get(job)));
      if (other == null) {
        continue;
      }
      String pair = Words.quote(names.get(other)) + " and " + Words.quote(names.get(job));
      if (!counts(job).removeAll(counts(other))) {
        throw source.error(
            names.line(job), pair + " may be one job or two; to take them as two, give " + option);
      }
      if (!noted) {
        note.add(pair + " are taken as different jobs");
        noted = true;
      }
    }
  }

  private static String fold(String name) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
  }

  private Set<Integer> counts(int job) {
    Set<Integer> counts = new HashSet<>();
    for (int i = latest[job]; i != NONE; i = previous(i)) {
      counts.add(count(i));
    }
    return counts;
  }

  private Block block(int measurement) {
    return blocks.get(measurement / BLOCK);
  }

  private int count(int measurement) {
    return block(measurement).counts[measurement % BLOCK];
  }

  private int previous(int measurement) {
    return block(measurement).previous[measurement % BLOCK];
  }
}
