package org.moldable.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.moldable.model.Instance;

/**
 * All that determines a generated instance. The SHA-256 hash of the six values gives both its id
 * and the state of its {@link Draws}.
 *
 * @param family the distribution
 * @param arguments the values of the family's parameters
 * @param jobs n, from 1 to {@link #MAX_JOBS}
 * @param machines m, from 1 to {@link Instance#MAX_MACHINES}
 * @param seed the seed of the study
 * @param replicate which of the instances with these values it is, counted from 0
 */
public record Recipe(
    Family family, Arguments arguments, int jobs, int machines, long seed, long replicate) {

  /** The most jobs that a generated instance may have. */
  public static final int MAX_JOBS = 10_000_000;

  /** With 80 bits, two of a billion ids are equal in fewer than one study in a million. */
  private static final int ID_BYTES = 10;

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if a size is out of range, or the family refuses the values
   */
  public Recipe {
    checkSize("jobs", jobs, MAX_JOBS);
    checkSize("machines", machines, Instance.MAX_MACHINES);
    family.check(jobs, machines, arguments);
  }

  private static void checkSize(String name, int size, int most) {
    if (size < 1 || size > most) {
      throw new IllegalArgumentException(name + " must be from 1 to " + most + ", not " + size);
    }
  }

  /** Returns the {@code instance_id}: 20 hexadecimal digits. */
  public String id() {
    return HexFormat.of().formatHex(hash(), 0, ID_BYTES);
  }

  /**
   * Returns the instance.
   *
   * @throws IllegalStateException if the family makes one of another size
   */
  public Instance generate() {
    ByteBuffer state = ByteBuffer.wrap(hash());
    Draws draws = new Draws(state.getLong(), state.getLong(), state.getLong(), state.getLong());
    Instance instance = family.generate(jobs, machines, arguments, draws);
    if (instance.size() != jobs || instance.machines() != machines) {
      throw new IllegalStateException(
          ("family " + family.name() + " made " + instance.size() + " jobs on ")
              + (instance.machines() + " machines, not " + jobs + " on " + machines));
    }
    return instance;
  }

  private byte[] hash() {
    String text =
        String.join(
            "\n",
            family.name(),
            arguments.canonical(),
            Integer.toString(jobs),
            Integer.toString(machines),
            Long.toString(seed),
            Long.toString(replicate));
    return sha256(text.getBytes(UTF_8));
  }

  static byte[] sha256(byte[] content) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(content);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM must offer SHA-256", e);
    }
  }
}
