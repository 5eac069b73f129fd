package org.moldable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moldable.run.TestPlugins;

/** Runs the packaged job jar with executors in JVMs of their own. */
class ClusterIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir Path folder;

  private String run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARK_HOME", TARGET.resolve("spark").toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    // These JVMs live for seconds, of which the optimising compiler would take a large share.
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      String output = Files.readString(log);
      assertThat(ended ? process.exitValue() : -1).as("%s", output).isZero();
      return output;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void theJobJarHoldsNoSparkAndNothingUnderAnotherProjectsName() throws IOException {
    try (JarFile jar = new JarFile(TARGET.resolve("moldable-job.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/moldable/shaded/config/Config.class")
          .allMatch(
              name -> name.matches("(org/moldable|com/google/ortools|operations_research)/.*"));
    }
  }

  @Test
  void sparkSubmitRunsPluginsFilesAndTheExactSolverOnExecutors() throws Exception {
    Files.writeString(folder.resolve("jobs.csv"), "job,1\na,3\nb,3\nc,2\nd,2\ne,2\n");
    Files.writeString(
        folder.resolve("study.conf"),
        """
        algorithms = [serial, exact]
        instances = [
          {family = [unit, uniform], jobs = 5, machines = 3, count = 10}
          {files = jobs.csv, machines = 2}
        ]
        """);
    run(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "@" + ROOT.resolve("bin/spark-jvm.options"),
        "-cp",
        TARGET.resolve("spark/jars") + "/*",
        "org.apache.spark.deploy.SparkSubmit",
        "--master",
        "local-cluster[2,1,1024]",
        "--conf",
        "spark.serializer=org.apache.spark.serializer.KryoSerializer",
        "--conf",
        "spark.speculation=true",
        "--conf",
        "spark.ui.enabled=false",
        TARGET.resolve("moldable-job.jar").toString(),
        "run",
        "study.conf",
        "--jars",
        TestPlugins.jar(folder).toString());
    Path study = folder.resolve("results/study");
    assertThat(DuckDb.query(study, "SELECT status, count(*) FROM RESULTS GROUP BY status"))
        .containsExactly("ok,42");
    assertThat(DuckDb.query(study, "SELECT makespan FROM RESULTS WHERE family = 'file' ORDER BY 1"))
        .containsExactly("6.0", "12.0");
    assertThat(DuckDb.query(study, "SELECT master, version FROM RUNS").get(0))
        .matches("local-cluster\\[2,1,1024],\\d+\\.\\d+.*");
    assertThat(folder.toFile().list())
        .containsOnly("jobs.csv", "study.conf", "plug-ins.jar", "output.txt", "results");
  }

  @Test
  void killsOfAnExecutorAndTheDriverChangeNoRow() throws Exception {
    List<String> output =
        run(
                ROOT.resolve("scripts/kill-test").toString(),
                "1",
                "7",
                folder.resolve("kills").toString())
            .lines()
            .toList();
    assertThat(output).anyMatch(line -> line.contains("killed an executor"));
    assertThat(output).anyMatch(line -> line.contains("killed the driver"));
    assertThat(DuckDb.rows(folder.resolve("kills/killed")))
        .isNotEmpty()
        .isEqualTo(DuckDb.rows(folder.resolve("kills/undisturbed")));
  }
}
