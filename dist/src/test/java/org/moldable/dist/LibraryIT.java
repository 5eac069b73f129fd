package org.moldable.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The README's example in a project of its own, which has only the solver and its dependencies. */
class LibraryIT {
  private static final String JARS = "jars=$(< \"$PROJECT/dist/target/solver.classpath\")\n";
  private static final String MAKESPAN = "makespan \\d";

  @TempDir Path project;

  private static String example() throws Exception {
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Shell.PROJECT.resolve("README.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).hasSize(1);
    return blocks.get(0);
  }

  @Test
  void theExampleRunsOnTheClassPath() throws Exception {
    Files.writeString(project.resolve("Example.java"), example());
    String script =
        """
        "$JAVA_HOME/bin/javac" -cp "$jars" -d classes Example.java
        "$JAVA_HOME/bin/java" -cp "$jars:classes" Example
        """;
    assertThat(new Shell(project).output(JARS + script)).containsPattern(MAKESPAN);
  }

  @Test
  void theExampleRunsAsAModule() throws Exception {
    Files.writeString(project.resolve("Example.java"), "package user;\n" + example());
    Files.writeString(
        project.resolve("module-info.java"), "module user { requires org.moldable; }");
    String script =
        """
        "$JAVA_HOME/bin/javac" -p "$jars" -d classes *.java
        "$JAVA_HOME/bin/java" -p "$jars:classes" -m user/user.Example
        """;
    assertThat(new Shell(project).output(JARS + script)).containsPattern(MAKESPAN);
  }

  @Test
  void theSolverBringsNeitherSparkNorNativeCode() throws Exception {
    List<String> jars = List.of(Files.readString(Path.of("target/solver.classpath")).split(":"));
    assertThat(jars.stream().map(jar -> Path.of(jar).getFileName().toString()))
        .noneMatch(jar -> jar.matches(".*(spark|ortools).*"));
  }

  @Test
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void theSolverHasSourcesAndJavadoc() throws Exception {
    String artifact = Shell.PROJECT + "/solver/target/moldable-solver-" + Shell.VERSION;
    try (JarFile sources = new JarFile(artifact + "-sources.jar");
        JarFile javadoc = new JarFile(artifact + "-javadoc.jar")) {
      assertThat(sources.getEntry("org/moldable/model/Job.java")).isNotNull();
      assertThat(javadoc.getEntry("org.moldable/org/moldable/model/Job.html")).isNotNull();
    }
  }
}
