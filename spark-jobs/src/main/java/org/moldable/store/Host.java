package org.moldable.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The machine on which this JVM runs. */
public final class Host {
  private static final String PROCESSOR =
      read("/proc/cpuinfo")
          .flatMap(text -> text.lines().filter(line -> line.startsWith("model name")).findFirst())
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .orElse(System.getProperty("os.arch"));

  private Host() {}

  /** Returns the processor's model, or at least its architecture. */
  public static String processor() {
    return PROCESSOR;
  }

  static String name() {
    Optional<String> name = read("/proc/sys/kernel/hostname");
    try {
      return name.isPresent() ? name.get() : InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return "an unnamed host";
    }
  }

  /** Returns a text that two JVMs share if a process id means the same to both. */
  static String processSpace() {
    try {
      return read("/proc/sys/kernel/random/boot_id").orElse("")
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException | UnsupportedOperationException e) {
      return name();
    }
  }

  /** Returns whether a process has ended, and is listed only until its parent waits for it. */
  static boolean isZombie(long pid) {
    return read("/proc/" + pid + "/status").orElse("").contains("\nState:\tZ");
  }

  private static Optional<String> read(String file) {
    try {
      return Optional.of(Files.readString(Path.of(file)).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
