package org.moldable.algorithm.wuzhangchen;

/**
 * The heights of the three shelves. Where they are right, no time and no sum that matters lies
 * between each and its share of the optimum, so every comparison comes out as with the optimum.
 *
 * @param first τ₁, for the optimum
 * @param second τ₂, for half of it
 * @param tall τ₃, for 3/2 of it
 */
record Heights(double first, double second, double tall) {}
