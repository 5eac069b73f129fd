package org.moldable.generate;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Random numbers from Blackman and Vigna's xoshiro256++, for one thread. The same seed gives the
 * same numbers on every JVM and in every release.
 */
public final class Draws {
  private final XoShiRo256PlusPlus bits;

  Draws(long first, long second, long third, long fourth) {
    bits = new XoShiRo256PlusPlus(first, second, third, fourth);
  }

  /** Returns the draws whose state is the first four values of SplitMix64 from a seed. */
  public static Draws seeded(long seed) {
    SplitMix64 mix = new SplitMix64(seed);
    return new Draws(mix.next(), mix.next(), mix.next(), mix.next());
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    return bits.next();
  }

  /** Returns a number uniform on [0, 1). */
  public double nextDouble() {
    return (bits.next() >>> 11) * 0x1p-53;
  }

  /** Returns a whole number uniform on [0, bound), with a bias below 2⁻³². */
  public int nextInt(int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("there is no whole number in [0, " + bound + ")");
    }
    return (int) Math.multiplyHigh(bits.next() >>> 1, 2L * bound);
  }

  /** Returns a number uniform on [least, most]. */
  public double uniform(double least, double most) {
    return Math.min(most, least + (most - least) * nextDouble());
  }
}
