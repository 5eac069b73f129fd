package org.moldable.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

/**
 * Instances with a known optimum d. Straight cuts divide an m × d rectangle into n pieces, and each
 * piece becomes a job that speeds up perfectly to its width and no further. The pieces are a
 * contiguous schedule, and no allotment has less work than m·d, so the area bound proves it best.
 */
final class PlantedFamily implements Family {
  /** A part of the rectangle. */
  record Piece(int firstMachine, int width, double start, double height) {
    Job job() {
      return SpeedupModel.ROOFLINE.job(width * height, width);
    }
  }

  @Override
  public String name() {
    return "planted";
  }

  @Override
  public String description() {
    return "a full rectangle cut into jobs, so the optimum is known and equals the lower bound";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number(
            "optimum", 100, WorkRange.SHORTEST, WorkRange.LONGEST, "the rectangle's height"));
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    List<Piece> pieces = pieces(jobs, machines, arguments.number("optimum"), draws);
    return Instance.of(machines, pieces.stream().map(Piece::job).toList());
  }

  /** Returns the pieces in random order, so that their order gives no hint of their places. */
  static List<Piece> pieces(int count, int machines, double height, Draws draws) {
    List<Piece> pieces = new ArrayList<>(count);
    cut(new Piece(0, machines, 0, height), count, draws, pieces);
    for (int i = count - 1; i > 0; i--) {
      Collections.swap(pieces, i, draws.nextInt(i + 1));
    }
    return pieces;
  }

  /** The count is divided as in quicksort, so the depth is logarithmic. */
  private static void cut(Piece whole, int count, Draws draws, List<Piece> pieces) {
    if (count == 1) {
      pieces.add(whole);
      return;
    }
    int firstCount = 1 + draws.nextInt(count - 1);
    double firstWeight = firstCount * draws.uniform(1, 2);
    double secondWeight = (count - firstCount) * draws.uniform(1, 2);
    double share = firstWeight / (firstWeight + secondWeight);
    int machine = whole.firstMachine();
    Piece first;
    Piece second;
    if (whole.width() > 1 && draws.nextInt(2) == 0) {
      int width = (int) Math.max(1, Math.min(whole.width() - 1, Math.round(share * whole.width())));
      first = new Piece(machine, width, whole.start(), whole.height());
      second = new Piece(machine + width, whole.width() - width, whole.start(), whole.height());
    } else {
      double height = share * whole.height();
      first = new Piece(machine, whole.width(), whole.start(), height);
      second = new Piece(machine, whole.width(), whole.start() + height, whole.height() - height);
    }
    cut(first, firstCount, draws, pieces);
    cut(second, count - firstCount, draws, pieces);
  }
}
