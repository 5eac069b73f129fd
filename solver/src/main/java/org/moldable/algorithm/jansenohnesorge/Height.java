package org.moldable.algorithm.jansenohnesorge;

import org.moldable.algorithm.shelf.Shelves;

/** The paper's three cases: the height λ that is sure to do, by the number q of idle machines. */
enum Height {
  /** Enough where q = 0 (Lemma 16). */
  NONE_IDLE(10.0 / 7, "10/7"),
  /** Enough where q ≤ m/6 (Lemma 22). */
  FEW_IDLE(13.0 / 9, "13/9"),
  /** Always enough (Lemma 12): the root of ln λ = 3λ − 4 is 1.45932…, here rounded up. */
  GENERAL(1.4594, "1.4594");

  final double lambda;
  final String label;

  Height(double lambda, String label) {
    this.lambda = lambda;
    this.label = label;
  }

  /** Returns the case of settled shelves. Here m means the machines outside the tall shelf. */
  static Height provenFor(Shelves shelves) {
    long idle = shelves.idleMachines();
    return idle == 0 ? NONE_IDLE : 6 * idle <= shelves.sharedMachines() ? FEW_IDLE : GENERAL;
  }
}
