package org.moldable.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moldable.generate.Arguments;
import org.moldable.generate.Families;
import org.moldable.generate.Family;
import org.moldable.generate.Recipe;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.verify.Verifier;

/** Builds a jar from the example of a plug-in, and uses it. */
class ExamplePluginTest {
  private static final Path SOURCES = Path.of("../examples/plugin/src");

  @TempDir Path folder;

  @Test
  void theExampleCompilesAndItsAlgorithmSchedulesItsFamily() throws Exception {
    URL[] jar = {buildJar().toUri().toURL()};
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jar, before)) {
      thread.setContextClassLoader(loader);
      Family family = Families.named("two-kinds");
      Arguments arguments = Arguments.of(family, Map.of("share", "0.2"));
      Instance instance = new Recipe(family, arguments, 100, 32, 1, 0).generate();
      Algorithm algorithm = Algorithms.named("one-machine-each");
      Solution solution = algorithm.solve(instance);
      assertThat(solution.certificate()).isPresent();
      Options noisy =
          Options.defaults().withSettings(Settings.of(algorithm, Map.of("noise", "0.2")));
      assertThat(algorithm.solve(instance, noisy.withSeed(7)).schedule())
          .isEqualTo(algorithm.solve(instance, noisy.withSeed(7)).schedule())
          .isNotEqualTo(algorithm.solve(instance, noisy.withSeed(8)).schedule());
      assertThat(Verifier.findFault(instance, solution)).isEmpty();
      assertThat(solution.makespan()).as("a long job on one machine").isBetween(500.0, 1000.0);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private Path buildJar() throws IOException, URISyntaxException {
    Path solver =
        Path.of(Algorithm.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path classes = folder.resolve("classes");
    List<Object> javac = new ArrayList<>(List.of("--release", 17, "-cp", solver, "-d", classes));
    try (Stream<Path> files = Files.list(SOURCES.resolve("example"))) {
      files.forEach(javac::add);
    }
    run("javac", javac);
    Path jar = folder.resolve("example.jar");
    run("jar", List.of("--create", "--file", jar, "-C", classes, ".", "-C", SOURCES, "META-INF"));
    return jar;
  }

  private static void run(String tool, List<Object> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, words);
    assertThat(status).as(output.toString()).isZero();
  }
}
