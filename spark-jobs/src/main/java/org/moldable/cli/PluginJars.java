package org.moldable.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.moldable.io.InputException;

/** The jars that {@code --jars} names, which hold a user's own algorithms and families. */
final class PluginJars {
  private PluginJars() {}

  static Option option() {
    return Flags.valued("jars", "JAR,...", "jars with your own algorithms and families");
  }

  /** Returns the jars as absolute paths. */
  static List<Path> of(CommandLine line) {
    List<Path> jars = new ArrayList<>();
    for (String list : Flags.all(line, "jars")) {
      for (String name : list.split(",", -1)) {
        if (name.isEmpty()) {
          continue;
        }
        if (!Files.isRegularFile(Path.of(name))) {
          throw new InputException(name, "no such jar");
        }
        jars.add(Path.of(name).toAbsolutePath());
      }
    }
    return List.copyOf(jars);
  }

  /** Asks a registry, which refuses two plug-ins of one name. */
  static <T> T checked(Supplier<T> registry) {
    try {
      return registry.get();
    } catch (IllegalStateException e) {
      throw new UsageException("--jars: " + e.getMessage());
    }
  }

  /** Returns a loader that sees the jars too. It stays open, as Spark's threads may outlive us. */
  static ClassLoader loader(CommandLine line, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : of(line)) {
      // A class loader would pass over a damaged jar in silence.
      try {
        new JarFile(jar.toFile()).close();
      } catch (ZipException e) {
        throw new InputException(jar.toString(), "this is not a jar (" + e.getMessage() + ")");
      }
      urls.add(jar.toUri().toURL());
    }
    return urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(new URL[0]), parent);
  }
}
